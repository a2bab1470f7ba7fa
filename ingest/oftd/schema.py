"""The XSD of the profile, made from its tables. `python -m railgraph.ingest.oftd.schema` prints profile.xsd."""

import sys
from collections.abc import Iterable

from lxml import etree
from lxml.builder import ElementMaker

from railgraph.ingest.io.xml import Node
from railgraph.ingest.oftd import profile
from railgraph.ingest.oftd.profile import ATTRIBUTES, PREFIX, TAGS
from railgraph.model.items import EquipmentKind
from railgraph.model.kinds import Kind
from railgraph.model.vocabulary import Attribute

_XSD = "http://www.w3.org/2001/XMLSchema"
_XS = ElementMaker(namespace=_XSD, nsmap={"xs": _XSD, PREFIX: profile.NAMESPACE})
_TYPES = {str: "xs:string", int: "xs:integer", float: "xs:double", bool: f"{PREFIX}:flag"}
_REQUIRED = ("reference", "version")


def _one_of(words: Iterable[str], **name: str) -> Node:
    return _XS.simpleType(_XS.restriction(*(_XS.enumeration(value=word) for word in words), base="xs:string"), **name)


def _attribute(attribute: Attribute) -> Node:
    node = _XS.attribute(name=attribute.russian)
    if attribute.closed:
        node.append(_one_of(attribute.choices.values()))
    else:
        node.set("type", _TYPES[attribute.holds])
        if attribute.choices:
            node.append(_XS.annotation(_XS.documentation(f"{', '.join(attribute.choices.values())}, or other text")))
    if attribute.key in _REQUIRED:
        node.set("use", "required")
    return node


def _child(tag: str, type: str, prefixed: bool = True) -> Node:
    return _XS.element(name=tag, type=f"{PREFIX}:{type}", form="qualified" if prefixed else "unqualified")


def _pointers(*tags: str) -> list[Node]:
    return [_child(tag, "pointer", prefixed=False) for tag in tags]


def _children(owner: str) -> list[Node]:
    if owner == "document":
        return [_child(tag, "plan") for tag in profile.PLANS.values()]
    if owner == "plan":
        items = [_child(tag, held, prefixed=held != "section") for held, tag in TAGS.items() if held != "end"]
        return [_child(profile.JOINS, "joins"), *items]
    if owner == "section":
        members = (TAGS["track"], TAGS[Kind.SWITCH], TAGS[Kind.LEVEL_CROSSING], profile.FOOT_CROSSING)
        warnings = (profile.WARNING_STARTS, profile.WARNING_STOPS)
        return [*_pointers(*members, *warnings), _child(TAGS["end"], "end", prefixed=False)]
    if owner == "end":
        return _pointers(*(TAGS[held] for held in (*Kind, "track", *EquipmentKind)))
    if owner == "route":
        return _pointers(TAGS[Kind.SWITCH])
    if owner in tuple(EquipmentKind):
        return _pointers(TAGS[EquipmentKind.CHOKE])
    return _pointers(profile.ALIAS) if owner in tuple(Kind) else []


def _type(owner: str) -> Node:
    attributes = map(_attribute, ATTRIBUTES[owner].values())
    if owner in ("pointer", "joins", "kept_attribute"):
        return _XS.complexType(*attributes, name=owner)
    aside = (_child(profile.KEPT_ATTRIBUTE, "kept_attribute"), _child(profile.KEPT, "kept"))
    children = _XS.choice(*_children(owner), *aside, minOccurs="0", maxOccurs="unbounded")
    return _XS.complexType(children, *attributes, _XS.anyAttribute(processContents="skip"), name=owner)


def schema() -> bytes:
    """The XSD of the `Документ` element."""
    anything = _XS.any(processContents="skip", minOccurs="0", maxOccurs="unbounded")
    root = _XS.schema(
        _XS.annotation(_XS.documentation("railgraph's profile of ОФ-ТД, made by railgraph.ingest.oftd.schema.")),
        _XS.element(name=profile.DOCUMENT, type=f"{PREFIX}:document"),
        _one_of(("Да", "Нет"), name="flag"),
        _XS.complexType(_XS.sequence(anything), name="kept"),
        *map(_type, ATTRIBUTES),
        targetNamespace=profile.NAMESPACE,
        version=profile.VERSION,
    )
    return etree.tostring(root, encoding="utf-8", xml_declaration=True, pretty_print=True)


if __name__ == "__main__":
    sys.stdout.buffer.write(schema())
