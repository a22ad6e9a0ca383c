"""Reads a run into NumPy, with no Node: python3 read_run.py RUN_FOLDER"""

import json
import struct
import sys
from pathlib import Path

import numpy as np

TYPES = {"u8": "u1", "i32": "<i4", "f32": "<f4", "f64": "<f8"}


def read_bin(path):
    """A mesh or a step's fields as nested dicts of flat arrays; docs/results.md has the layout."""
    data = Path(path).read_bytes()
    magic, version, length = struct.unpack_from("<8sII", data)
    if (magic, version) != (b"PUNCHFE\0", 1):
        raise ValueError(f"{path} is not a punchfe file of format 1")
    start = (16 + length + 7) // 8 * 8

    def array(item):
        if "$array" not in item:
            return item
        return np.frombuffer(data, TYPES[item["$array"]], item["length"], start + item["offset"])

    return json.loads(data[16 : 16 + length], object_hook=array)["value"]


def main(folder):
    summary = json.loads((folder / "summary.json").read_text(encoding="utf-8"))
    curve = np.array([[row["deflectionMm"], row["loadKn"]] for row in summary["curve"]])
    step = (summary["failure"] or summary["curve"][-1])["step"]
    mesh = read_bin(folder / "mesh.bin")
    fields = read_bin(folder / "fields" / f"step-{step:04d}.bin")

    nodes = mesh["coordinates"].reshape(-1, 3)
    bricks = mesh["bricks"]["nodes"].reshape(-1, 20)
    stress = fields["stress"].reshape(-1, 8, 6)  # brick, octant, XX YY ZZ XY YZ XZ
    widths = fields["crackWidth"].reshape(-1, 8)

    principal = np.linalg.eigvalsh(stress[..., [[0, 3, 5], [3, 1, 4], [5, 4, 2]]])
    in_slab = mesh["bricks"]["part"] == 0
    x, y, z = nodes[bricks[widths.max(axis=1).argmax(), :8]].mean(axis=0)
    print(f"Step {step}: {curve[step, 1]:.0f} kN at {curve[step, 0]:.2f} mm")
    print(f"Widest crack {widths.max():.3f} mm, near ({x:.0f}, {y:.0f}, {z:.0f})")
    print(f"Largest compression in the slab {-principal[in_slab].min():.1f} MPa")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
