"""Parse XML safely: no entities, no DTD and no network."""

import re

from lxml import etree

from railgraph.model.errors import InputError

__all__ = ["Node", "local_name", "parse_xml"]

Node = etree._Element

_BEFORE_DECLARATION = re.compile(rb"(?:\xef\xbb\xbf)?(\s+)(<\?xml\s[^>]*>)")
_UNDECLARED = re.compile(r"Namespace prefix (\S+) ")
_POSITION = re.compile(r", line \d+, column \d+$")


def local_name(tag: str) -> str:
    """A tag or attribute name without its namespace."""
    return tag.rpartition("}")[2]


def parse_xml(content: bytes, path: str) -> Node:
    """The root element. Comments and processing instructions are dropped, so every child is an element."""
    if early := _BEFORE_DECLARATION.match(content):
        # The space moves behind the declaration, so that line numbers hold.
        content = early[2] + early[1] + content[early.end() :]
    parser = etree.XMLParser(
        resolve_entities=False, no_network=True, load_dtd=False, remove_comments=True, remove_pis=True
    )
    try:
        root = etree.fromstring(content, parser)
    except etree.XMLSyntaxError as error:
        cause = _POSITION.sub("", error.msg or "").strip().partition("\n")[0]
        cure = "The file is cut off or damaged; export it again."
        if "encoding" in cause.lower() or "UTF-8" in cause:
            cure = "Its first line must name the encoding that it was saved in, such as windows-1251."
        elif prefix := _UNDECLARED.match(cause):
            cure = f'Declare it on the root element; any address will do: xmlns:{prefix[1]}="urn:{prefix[1]}".'
        raise InputError(path, f"not well-formed XML: {cause}", cure, *error.position) from None
    declarations = root.getroottree().docinfo.internalDTD
    if declarations is not None and any(True for _ in declarations.iterentities()):
        raise InputError(path, "declares XML entities, which are not read", "Save it without its DOCTYPE.")
    for entity in root.iter(etree.Entity) if declarations is not None else ():
        raise InputError(path, f"uses the entity {entity.text}, which is not read", line=entity.sourceline)
    return root
