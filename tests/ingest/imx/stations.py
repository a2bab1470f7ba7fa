"""An invented station, spelt as each version of IMX spells it.

Track `west` runs from a buffer stop to the toe of switch 1. `main` goes straight on to a track end, and `side` turns
left to a double slip, whose other three legs are outside the file.
"""

import io
import zipfile

from railgraph.ingest.formats import read_document

NAMESPACES = 'xmlns="http://www.prorail.nl/IMSpoor" xmlns:gml="http://www.opengis.net/gml"'


def at(*points, holder="Location", more=""):
    text = " ".join(f"{155000 + x},{463000 + y},0" for x, y in points)
    return f"<{holder}><gml:coordinates>{text}</gml:coordinates>{more}</{holder}>"


def on(tag, puic, connection, measure, direction="None", attributes="", inside=""):
    info = f'<RailConnectionInfo railConnectionRef="{connection}" atMeasure="{measure}" direction="{direction}"/>'
    return f'<{tag} puic="{puic}" name="{puic}" {attributes}>{info}{inside}</{tag}>'


def counters(**measures):
    return "".join(on("AxleCounterDetectionPoint", puic, "west", measure) for puic, measure in measures.items())


def section(name, bounds, function="BlockDetection", version=12, tag="AxleCounterSection"):
    if version == 12:
        listed = "".join(f'<DemarcationObject objectRef="{bound}"/>' for bound in bounds.split())
        return f'<{tag} puic="{name}" name="{name}" axleCounterSectionFunction="{function}">{listed}</{tag}>'
    refs = "InsulatedJointRefs" if tag == "TrackCircuit" else "AxleCounterDetectionPointRefs"
    return f'<{tag} puic="{name}" name="{name}" axleCounterFunction="{function}"><{refs}>{bounds}</{refs}></{tag}>'


def _passage(puic, side, *points):
    return f'<Passage puic="{puic}" sideTag="{side}" passageSpeed="60">{at(*points)}</Passage>'


def _connection(version, puic, passages, start, end, *points):
    key = "railConnectionRef" if version == 1 else "implementationObjectRef"
    ends = '<FromMicroNode nodeRef="{}" portIndex="{}"/><ToMicroNode nodeRef="{}" portIndex="{}"/>'.format(*start, *end)
    refs = f' passageRefs="{passages}">' if version == 1 else f"><PassageRefs>{passages}</PassageRefs>"
    return (
        f'<MicroLink {key}="{puic}">{ends}</MicroLink><Track puic="t-{puic}">{at(*points)}</Track>'
        f'<RailConnection puic="{puic}" name="{puic}" trackRef="t-{puic}"{refs}</RailConnection>'
    )


def state(version=12, more="", slip_port=0):
    """`slip_port` is the port that the slip's passage P has."""
    held = f'<MandatoryFlankProtection switchMechanismRef="m5" {"switchP" if version == 12 else "p"}osition="Right"/>'
    named = "" if version == 12 else 'switchMechanismRef="m1"'
    flank = f'<FlankProtectionConfiguration {named} position="Right">{held}</FlankProtectionConfiguration>'
    fouls = {
        1: ('foulingSwitchRefs="sw"', ""),
        5: ("", "<FoulingJunctionRefs>sw</FoulingJunctionRefs>"),
        12: ("", '<FoulingJunction foulingJunctionRef="sw"/>'),
    }[version]
    route = (
        '<SingularRoute puic="r" startObject="2" endObject="4"><SwitchPosition switchMechanismRef="m1" '
        'position="Right"/></SingularRoute>'
        if version == 1
        else '<FunctionalRoute puic="r" startObjectRef="2" endObjectRef="4"><OrderedSwitchPosition index="0" '
        'switchMechanismRef="m1" switchPosition="Right"/></FunctionalRoute>'
    )
    return f"""
    <MicroNode junctionRef="sw"><Jumpers>
      <Jumper fromIndex="0" toIndex="1" isTwoWay="True" isTraversible="True"/>
      <Jumper fromIndex="0" toIndex="2" isTwoWay="Unknown" isTraversible="True"/>
    </Jumpers></MicroNode>
    <Junctions>
      <BufferStop puic="stop" signRef="lamp">{at((0, 0))}</BufferStop>
      <TrackEnd puic="end">{at((1000, 0))}</TrackEnd>
      <TrackEnd puic="far">{at((3000, 0))}</TrackEnd>
      <SingleSwitch puic="sw" name="1" angleRatio="1:9"
          {'divergingDirection="Left" divergingSpeed="60"' if version == 1 else ""}>
        {at((490, 0), more='<KmRibbonLocation value="12490"/>')}{at((500, 0), holder="MathematicalPoint")}
        <SwitchMechanism puic="m1" normalPosition="Left" operatingType="Central" interconnectedSwitchMechanismRef="m3">
          {flank if version == 12 else ""}
        </SwitchMechanism>
        {_passage("v", "V", (500, 0), (490, 0))}{_passage("l", "L", (524, 7), (500, 0))}
        {_passage("right", "R", (500, 0), (525, 0))}
      </SingleSwitch>
      <DoubleDiamondCrossing puic="slip" name="3/5">{at((740, 70))}
        <SwitchMechanism puic="m3" normalPosition="Left">{at((730, 68))}</SwitchMechanism>
        <SwitchMechanism puic="m5" normalPosition="Left">{at((750, 72))}</SwitchMechanism>
        {_passage("p", "P", (716, 63), (740, 70))}{_passage("s", "S", (740, 70), (764, 77))}
        {_passage("t", "T", (715, 70), (740, 70))}{_passage("q", "Q", (740, 70), (765, 70))}
      </DoubleDiamondCrossing>
    </Junctions>
    {_connection(version, "west", "v", ("stop", 0), ("sw", 0), (490, 0), (0, 0))}
    {_connection(version, "main", "right", ("sw", 2), ("end", 0), (525, 0), (1000, 0))}
    {_connection(version, "side", "p l", ("sw", 1), ("slip", slip_port), (524, 7), (716, 63))}
    {on("Signal", "2", "west", 400, "Downstream", 'signalType="Controlled" signalPosition="High"')}
    {on("StopMarkerBoard", "4", "main", 300, "Downstream", 'controlDelay="20"')}
    {on("Signal", "6", "main", 100, "Upstream", 'signalType="DistantSignal"')}
    {on("InsulatedJoint", "a", "west", 410)}{on("InsulatedJoint", "b", "main", 60)}
    {on("InsulatedJoint", "c", "side", 30, "None", *fouls)}
    {section("1T", "a b c", "Unknown", version, "TrackCircuit")}
    {route}{"" if version == 12 else flank}{more}"""


def imx(version=12, more="", **options):
    body = state(version, more, **options)
    if version == 12:
        return f'<SignalingDesign {NAMESPACES} imxVersion="12.0.0">{body}</SignalingDesign>'
    return project(f"<InitialSituation>{body}</InitialSituation>", "1.2.4" if version == 1 else "5.0.0")


def project(states, version="5.0.0"):
    return f'<ImSpoor {NAMESPACES} imxVersion="{version}"><Project puic="job" name="Job">{states}</Project></ImSpoor>'


def zipped(members):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, text in members.items():
            archive.writestr(name, text)
    return packed.getvalue()


def manifest(core="Design.xml"):
    return f'<Manifest {NAMESPACES} imxVersion="12.0.0" coreFileName="{core}"/>'


def read(text):
    return read_document(text.encode(), "station.xml")
