"""The last step of making a map."""

from railgraph.model.maps import Map, PostRole, number_map


def tidy(map: Map) -> None:
    """Mark the first and last post of each section, and give everything the id that a reader would."""
    for section in map.sections:
        for post in section.posts:
            post.role = PostRole.MIDDLE
        if section.posts:
            section.posts[-1].role, section.posts[0].role = PostRole.LAST, PostRole.FIRST
    number_map(map)
