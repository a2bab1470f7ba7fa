"""Reading and checking the large real map, against a bare loop that unpacks its records."""

import struct
import sys
from pathlib import Path

from benchmarks.measure import best_times, peak_megabytes, verdict
from railgraph.pipeline.files.opening import open_any
from railgraph.services.audit.check_map import check_map
from railgraph.services.audit.map_facts import MapFacts

MAP = Path(__file__).resolve().parents[2] / "shared" / "data" / "maps" / "yekaterinburg.gps"

_POST = struct.Struct("<HBBiiHB")
_TRACK = struct.Struct("<BBHB")
_OBJECT = struct.Struct("<BHBBBBHB8sH")


def unpack() -> list[tuple[object, ...]]:
    """The floor: every post and object as a tuple, with nothing checked or decoded."""
    content = MAP.read_bytes()
    records = []
    for post in _POST.iter_unpack(content[9 : 9 + 15 * int.from_bytes(content[2:4], "little")]):
        records.append(post)
        start = (post[5] | post[6] << 16) + 1
        for _, count, low, page in _TRACK.iter_unpack(content[start : start + 5 * content[start - 1]]):
            if count:
                address = low | page << 16
                for offset in range(address, address + 20 * count, 20):
                    records.append(_OBJECT.unpack_from(content, offset))
    return records


def read_and_check() -> None:
    sheet = open_any(MAP)
    assert isinstance(sheet, MapFacts)
    check_map(sheet.map, sheet.name)


def main() -> int:
    if not MAP.exists():
        print(f"{MAP} is not there, so nothing was measured")
        return 0
    floor, reading, whole = best_times(unpack, lambda: open_any(MAP), read_and_check, rounds=9)
    print(f"floor {floor * 1000:.0f} ms, reading {reading * 1000:.0f} ms, reading and checking {whole * 1000:.0f} ms")
    verdicts = [
        verdict("Read and check a map of 21,582 objects, against unpacking it", whole / floor, 15),
        verdict("Peak memory of `railgraph check` on it", peak_megabytes("check", MAP), 300, "MB"),
    ]
    return int(not all(verdicts))


if __name__ == "__main__":
    sys.exit(main())
