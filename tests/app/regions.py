"""Small invented documents of a line."""

from tests.app.conftest import LOOP


def station(name, west=None, east=None, *, head="", kind="schematic"):
    text = LOOP.replace("schematic station(Разъезд,", f"{kind} station({name}, {head}")
    first, _, rest = text.partition("T(line)")
    ends = [f"T(line, towards={towards})" if towards else "T(line)" for towards in (west, east)]
    return first + ends[0] + rest.replace("T(line)", ends[1])


def map_through(*names):
    """A table of one section, with a station at every fourth kilometre."""
    rows = ["type,coordinate,track,name,length,speed"]
    for kilometre in range(4 * len(names) + 1):
        rows.append(f"post,{kilometre * 1000},,,,")
        if kilometre % 4 == 1:
            rows.append(f"station,{kilometre * 1000},1,{names[kilometre // 4]},1400,80")
    return "\n".join(rows) + "\n"


def map_beside(aside):
    """A table of ten posts along the invented survey, of which that at kilometre 5 lies so many metres north."""
    posts = (f"post,{n * 1000},{56 + (n == 5) * aside / 111_341:.7f},{60 + n * 1000 / 62_393:.7f}" for n in range(10))
    return "\n".join(["type,coordinate,latitude,longitude", *posts]) + "\n"


def write(folder, **files):
    folder.mkdir(exist_ok=True)
    for name, text in files.items():
        extension = "csv" if text.startswith("type,") else "osm" if text.startswith("<") else "sps"
        (folder / f"{name}.{extension}").write_text(text, encoding="utf-8")
    return folder
