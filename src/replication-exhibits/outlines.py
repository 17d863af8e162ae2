#!/usr/bin/env python3
"""Rebuilds the resource countries.bin from Natural Earth's 1:50m countries, as the npm package world-atlas 2.0.2 has them.

    outlines.py countries-50m.json iso_3166-1.json countries.bin

The second file comes with Debian's iso-codes. Countries.java describes the result.
"""
import json
import struct
import sys

# Areas with no ISO 3166 number, under the codes by which the World Bank's data count them. Siachen has none.
UNNUMBERED = {"Kosovo": "XKX", "Somaliland": "SOM", "N. Cyprus": "CYP", "Indian Ocean Ter.": "AUS", "Siachen Glacier": ""}


def main(atlas_file, codes_file, out_file):
    with open(atlas_file, encoding="utf-8") as atlas_in, open(codes_file, encoding="utf-8") as codes_in:
        atlas = json.load(atlas_in)
        codes = {entry["numeric"]: entry["alpha_3"] for entry in json.load(codes_in)["3166-1"]}
    (x_scale, y_scale), (x_start, y_start) = atlas["transform"]["scale"], atlas["transform"]["translate"]
    arcs = []
    for steps in atlas["arcs"]:
        x = y = 0
        arcs.append([])
        for dx, dy in steps:
            x, y = x + dx, y + dy
            arcs[-1].append((x * x_scale + x_start, y * y_scale + y_start))
    countries = {}
    for shape in atlas["objects"]["countries"]["geometries"]:
        name = shape["properties"]["name"]
        code = codes[shape["id"]] if "id" in shape else UNNUMBERED[name]
        country = countries.setdefault(code, {"name": name, "rings": []})
        if "id" in shape and name != "Ashmore and Cartier Is.":
            country["name"] = name
        for polygon in shape["arcs"] if shape["type"] == "MultiPolygon" else [shape["arcs"]]:
            country["rings"].extend(polygon)
    with open(out_file, "wb") as out:
        out.write(struct.pack(">H", len(countries)))
        for code, country in sorted(countries.items()):
            for text in (code.encode(), country["name"].encode()):
                out.write(struct.pack(">H", len(text)) + text)
            rings = [part for ring in dissolve(country["rings"], arcs) for part in cut(ring)]
            out.write(struct.pack(">H", len(rings)))
            for ring in rings:
                out.write(struct.pack(">H", len(ring)))
                for lon, lat in ring:
                    out.write(struct.pack(">hh", round(lon * 180), round(lat * 360)))


def dissolve(rings, arcs):
    """Rings of points, without the borders that a country shares with itself."""
    used = {arc for ring in rings for arc in ring}
    points = lambda arc: arcs[arc] if arc >= 0 else arcs[~arc][::-1]
    whole = [ring for ring in rings if not any(~arc in used for arc in ring)]
    loose = [arc for ring in rings if ring not in whole for arc in ring if ~arc not in used]
    while loose:
        ring = [loose.pop(0)]
        while points(ring[-1])[-1] != points(ring[0])[0]:
            ring.append(next(arc for arc in loose if points(arc)[0] == points(ring[-1])[-1]))
            loose.remove(ring[-1])
        whole.append(ring)
    return [[point for arc in ring for point in points(arc)[:-1]] for ring in whole]


def cut(ring):
    """The parts of a ring on each side of the 180th meridian."""
    unwound = [ring[0]]
    for lon, lat in ring[1:] + ring[:1]:
        unwound.append((lon + 360 * round((unwound[-1][0] - lon) / 360), lat))
    if abs(unwound[-1][0] - unwound[0][0]) > 180:
        if max(lat for _, lat in ring) < -89:
            return []
        unwound += [(unwound[-1][0], -90), (unwound[0][0], -90)]
    else:
        unwound.pop()
    parts = [clip(clip([(lon + shift, lat) for lon, lat in unwound], 1), -1) for shift in (-360, 0, 360)]
    return [part for part in parts if len({round(lon * 180) for lon, _ in part}) > 1]


def clip(ring, side):
    kept = []
    for (x0, y0), (x1, y1) in zip(ring, ring[1:] + ring[:1]):
        if side * x0 <= 180:
            kept.append((x0, y0))
        if (side * x0 <= 180) != (side * x1 <= 180):
            kept.append((side * 180, y0 + (y1 - y0) * (side * 180 - x0) / (x1 - x0)))
    return kept


if __name__ == "__main__":
    main(*sys.argv[1:])
