"""Writes fixtures/ and, into fixtures/expected.csv, what other programs read from each file.

Needs nibabel, VTK, plastimatch (for ITK's readers and writers) and teem-unu.
"""

import os
import subprocess
import tempfile
from pathlib import Path

import nibabel
import numpy as np
import vtk
from vtk.util.numpy_support import numpy_to_vtk

RAS_TO_LPS = np.diag([-1, -1, 1, 1])
# Oblique, left-handed and with permuted axes, so that a transposed or mirrored matrix cannot pass.
TURN = nibabel.eulerangles.euler2mat(0.5, -0.3, 1.2)
AFFINE = nibabel.affines.from_matvec(TURN @ np.diag([0.5, 0.75, -2]), [10, -20, 30])
VOXELS = np.fromfunction(lambda i, j, k: i + 10 * j + 40 * k, (5, 4, 3))
RAW = (VOXELS - 50).astype("<i2").tobytes("F")
rows = []


def run(*command):
    subprocess.run(command, check=True, capture_output=True)


def expect(name, reader, image):
    scale = {"meter": 1000, "micron": 0.001}.get(image.header.get_xyzt_units()[0], 1)
    columns = (RAS_TO_LPS @ image.affine)[:3].T.ravel() * scale
    volumes = image.get_fdata().reshape(60, -1, order="F").T
    for number, values in enumerate(volumes, 1):
        rows.append(",".join([name, reader, str(number)] + [f"{x:.9g}" for x in [*columns, *values]]))


def nifti(name, dtype, voxels=VOXELS, kind=nibabel.Nifti1Image, sform=AFFINE, qform=None, unit="mm", order="<"):
    image = kind(voxels, None, kind.header_class(endianness=order))
    image.set_data_dtype(dtype)
    image.set_sform(sform, 0 if sform is None else 2)
    image.set_qform(qform, 0 if qform is None else 1)
    image.header.set_xyzt_units(unit)
    image.to_filename(name)
    expect(name, "nibabel", nibabel.load(name))


def by_itk(name):
    with tempfile.TemporaryDirectory() as folder:
        run("plastimatch", "convert", "--input", name, "--output-img", f"{folder}/a.nii", "--output-type", "float")
        expect(name, "ITK", nibabel.load(f"{folder}/a.nii"))


def nrrd_header(space, data):
    steps = " ".join("(%r,%r,%r)" % tuple(column) for column in AFFINE[:3, :3].T.tolist())
    return (
        f"NRRD0004\ntype: short\ndimension: 3\nspace: {space}\nsizes: 5 4 3\nspace directions: {steps}\n"
        f"kinds: domain domain domain\nendian: little\nencoding: raw\nspace origin: (10,-20,30)\n{data}\n"
    )


def write_nifti():
    nifti("sform.nii", "i1", (VOXELS - 50).astype("i1"))
    nifti("qform.nii.gz", "f4", VOXELS / 200, sform=None, qform=AFFINE)
    nifti("half-turn.nii", "u1", sform=None, qform=np.diag([-1.0, -2, 3, 1]))
    nifti("sform-wins.nii", "u2", (VOXELS * 500).astype("u2"), qform=np.diag([-1.0, 1, 1, 1]))
    nifti("sheared.nii", "i4", (VOXELS * -100000).astype("i4"), sform=AFFINE + np.pad([[0, 0, 0.5]], ((0, 3), (0, 1))))
    nifti("scaled-big-endian.nii", "i2", VOXELS * 0.37 - 9, order=">")
    nifti("version2.nii", "f8", VOXELS - 60.5, kind=nibabel.Nifti2Image)
    nifti("version2-qform.nii.gz", "i8", kind=nibabel.Nifti2Image, sform=None, qform=AFFINE, order=">")
    nifti("pair.hdr", "u4", kind=nibabel.Nifti1Pair)
    nifti("metres.nii", "u8", sform=np.diag([1e-3, 1e-3, 1e-3, 1]) @ AFFINE, unit="meter")
    nifti("phases.nii.gz", "i2", np.stack([VOXELS, -VOXELS, 2 * VOXELS], -1).astype("i2"))


def write_nrrd():
    for space in ["RAS", "left-posterior-superior"]:
        Path(f"{space}.nrrd").write_bytes(nrrd_header(space, "").encode() + RAW)
        by_itk(f"{space}.nrrd")
    for encoding, order in [("gzip", "big"), ("ascii", "little"), ("hex", "big")]:
        run("teem-unu", "save", "-i", "RAS.nrrd", "-f", "nrrd", "-e", encoding, "-en", order, "-o", f"{encoding}.nrrd")
        by_itk(f"{encoding}.nrrd")
    run("teem-unu", "save", "-i", "RAS.nrrd", "-f", "nrrd", "-e", "gzip", "-o", "detached.nhdr")
    for k in range(3):
        Path(f"slice{k:02}.raw").write_bytes(b"a line\nxyz" + RAW[40 * k : 40 * k + 40])
    Path("pattern.nhdr").write_text(nrrd_header("RAS", "line skip: 1\nbyte skip: 3\ndata file: slice%02d.raw 2 0 -1"))
    listed = "slice01.raw\nslice00.raw\nslice02.raw"
    Path("list.nhdr").write_text(nrrd_header("RAS", "byte skip: -1\ndata file: LIST\n" + listed))
    for name in ["detached.nhdr", "pattern.nhdr", "list.nhdr"]:
        by_itk(name)


def write_metaimage():
    for name in ["itk.mha", "itk.mhd"]:
        run("plastimatch", "convert", "--input", "RAS.nrrd", "--output-img", name, "--output-type", "short")
        by_itk(name)
    image = vtk.vtkImageData()
    image.SetDimensions(5, 4, 3)
    image.SetSpacing(0.5, 0.75, 2)
    image.SetOrigin(1, 2, 3)
    image.GetPointData().SetScalars(numpy_to_vtk((VOXELS / 8).astype("f4").ravel("F"), deep=True))
    writer = vtk.vtkMetaImageWriter()
    writer.SetInputData(image)
    writer.SetFileName("vtk.mhd")
    writer.Write()
    by_itk("vtk.mhd")


os.chdir(Path(__file__).parent / "fixtures")
write_nifti()
write_nrrd()
write_metaimage()
Path("expected.csv").write_text("\n".join(rows) + "\n")
