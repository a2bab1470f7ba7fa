"""Invented .gps files, packed here because the product never writes one."""

import math
import struct

HEADER, POST = 9, 15


def _three(number):
    return number.to_bytes(3, "little")


def thing(type=1, coordinate=1200, name="Н", length=0, flags=0, speed=60, frequency=1, tail=0):
    padded = name.encode("cp1251").rjust(8)
    head = struct.pack("<BHBBBB", type, length, 13, flags, speed, frequency)
    return head + _three(coordinate) + padded + struct.pack("<H", tail)


def pack(posts, *, padding=b"", checksum=True):
    """Each post is its coordinate, flags, latitude, and {track: its objects, or None for no such track}."""
    start = HEADER + POST * (len(posts) + 1)
    objects_at = start + sum(1 + 5 * len(tracks) for *_, tracks in posts)
    table = lists = objects = b""
    for coordinate, flags, latitude, tracks in posts:
        angles = [round(math.radians(degrees) * 1e8) for degrees in (latitude, 37 if latitude else 0)]
        table += _three(coordinate) + struct.pack("<Bii", flags, *angles) + _three(start + len(lists))
        lists += bytes([len(tracks)])
        for number, things in tracks.items():
            address = 0xFFFFFF if things is None else objects_at + len(objects) if things else 0
            lists += bytes([number, len(things or ())]) + _three(address)
            objects += b"".join(each + padding for each in things or ())
    header = struct.pack("<BBHHBBB", 13, 7, len(posts), 42, 0xE8, 0x75, 9)
    whole = header + table + _three((objects_at + len(objects)) * checksum) + bytes(12) + lists + objects
    return whole + bytes([sum(whole[::1000]) & 255]) * checksum


def sample(**options):
    signals = [thing(flags=0b11110001, tail=0xFFFD), thing(name="=1+1", coordinate=1900, frequency=3)]
    station = thing(2, 1800, "Ольховка", 600, flags=128, speed=83, frequency=0, tail=0x81B6)
    return pack(
        [
            (1000, 0b01010101, 55.0, {1: signals, 2: [station], 3: None}),
            (2000, 0, 55.009, {1: [], 2: [thing(3, 90_000, "007", 10)]}),
            (3000, 2, 0, {}),
            (7000, 0b10000001, -33.5, {16: []}),
            (7000, 0b10000010, -33.6, {16: [thing(11, 7100, "'-", speed=0)]}),
        ],
        **options,
    )
