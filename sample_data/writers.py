"""Simulated scans as the files that instruments and search engines write."""

import base64
import gzip
import zlib
from collections.abc import Iterable, Sequence
from pathlib import Path
from xml.sax.saxutils import quoteattr

import numpy as np

from speclib.model.masses import PROTON, RESIDUES
from speclib.sample_data.simulate import Scan


def _save(path: Path, lines: Iterable[str]) -> Path:
    data = "\n".join([*lines, ""]).encode()
    path.write_bytes(gzip.compress(data, mtime=0) if path.suffix == ".gz" else data)
    return path


def _peak_lines(scan: Scan, separator: str) -> list[str]:
    peaks = zip(scan.mz.tolist(), scan.intensity.tolist(), strict=True)
    return [f"{mz:.4f}{separator}{height:.1f}" for mz, height in peaks]


def write_mgf(path: Path, scans: Sequence[Scan], labelled: bool = False) -> Path:
    lines = []
    for number, scan in enumerate(scans, 1):
        lines += ["BEGIN IONS", f"TITLE=simulated.{number}.{number}.{scan.charge}"]
        lines += [f"PEPMASS={scan.precursor_mz}", f"CHARGE={scan.charge}+", f"SCANS={number}"]
        lines.append(f"RTINSECONDS={scan.time}")
        if labelled and scan.answer:
            lines.append(f"SEQ={scan.answer}")
        lines += [*_peak_lines(scan, " "), "END IONS"]
    return _save(path, lines)


def _term(accession: int, name: str, value: object = "", unit: str = "") -> str:
    return f'<cvParam cvRef="MS" accession="MS:{accession}" name="{name}" value="{value}"{unit}/>'


def _array(values: np.ndarray, kind: str) -> str:
    data = base64.b64encode(zlib.compress(values.astype("<f8").tobytes())).decode()
    terms = _term(1000523, "64-bit float") + _term(1000574, "zlib compression") + kind
    return f'<binaryDataArray encodedLength="{len(data)}">{terms}<binary>{data}</binary>'


def write_mzml(path: Path, scans: Sequence[Scan]) -> Path:
    seconds = ' unitCvRef="UO" unitAccession="UO:0000010" unitName="second"'
    lines = [
        '<?xml version="1.0" encoding="utf-8"?>',
        "<!-- Simulated spectra. -->",
        '<mzML xmlns="http://psi.hupo.org/ms/mzml" version="1.1.0">',
        f'<run id="{path.name.split(".")[0]}"><spectrumList count="{len(scans)}">',
    ]
    for index, scan in enumerate(scans):
        lines += [
            f'<spectrum index="{index}" id="scan={index + 1}" defaultArrayLength="{len(scan.mz)}">',
            _term(1000511, "ms level", 2) + _term(1000127, "centroid spectrum"),
            '<scanList count="1"><scan>' + _term(1000016, "scan start time", scan.time, seconds),
            '</scan></scanList><precursorList count="1"><precursor>',
            '<selectedIonList count="1"><selectedIon>',
            _term(1000744, "selected ion m/z", scan.precursor_mz),
            _term(1000041, "charge state", scan.charge) + "</selectedIon></selectedIonList>",
            "<activation>" + _term(1000422, "beam-type collision-induced dissociation"),
            '</activation></precursor></precursorList><binaryDataArrayList count="2">',
            _array(scan.mz, _term(1000514, "m/z array")) + "</binaryDataArray>",
            _array(scan.intensity, _term(1000515, "intensity array")) + "</binaryDataArray>",
            "</binaryDataArrayList></spectrum>",
        ]
    return _save(path, [*lines, "</spectrumList></run></mzML>"])


def write_pepxml(path: Path, scans: Sequence[Scan], run: str) -> Path:
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        "<!-- Simulated identifications. -->",
        '<msms_pipeline_analysis xmlns="http://regis-web.systemsbiology.net/pepXML">',
        f'<msms_run_summary base_name={quoteattr(run)} raw_data=".mzML">',
        f'<search_summary base_name={quoteattr(run)} search_engine="simulation"/>',
    ]
    for number, scan in enumerate(scans, 1):
        if (peptide := scan.answer) is None:
            continue
        mass = (scan.precursor_mz - PROTON) * scan.charge
        modified = "".join(
            f'<mod_aminoacid_mass position="{at}" '
            f'mass="{RESIDUES[peptide.sequence[at - 1]] + each.mass:.5f}"/>'
            for at, each in peptide.modifications
        )
        lines += [
            f"<spectrum_query spectrum={quoteattr(f'{run}.{number}.{number}.{scan.charge}')} "
            f'start_scan="{number}" end_scan="{number}" precursor_neutral_mass="{mass:.5f}" '
            f'assumed_charge="{scan.charge}" index="{number}"><search_result>',
            f'<search_hit hit_rank="1" peptide="{peptide.sequence}" '
            f'protein={quoteattr(scan.protein)} calc_neutral_pep_mass="{peptide.mass:.5f}">',
            f"<modification_info>{modified}</modification_info>" if modified else "",
            f'<search_score name="expect" value="{scan.expect:.4e}"/>',
            "</search_hit></search_result></spectrum_query>",
        ]
    return _save(path, filter(None, [*lines, "</msms_run_summary></msms_pipeline_analysis>"]))


def write_ssl(path: Path, answers: Sequence[tuple[int, Scan, float]], run_file: str) -> Path:
    """`answers` holds the scan number, the scan and its q-value."""
    lines = ["file\tscan\tcharge\tsequence\tscore-type\tscore"]
    for number, scan, q_value in answers:
        if scan.answer:
            masses = {at: f"[{each.mass:+.4f}]" for at, each in scan.answer.modifications}
            written = "".join(a + masses.get(i, "") for i, a in enumerate(scan.answer.sequence, 1))
            fields = (run_file, number, scan.charge, written, "PERCOLATOR QVALUE", f"{q_value:.3g}")
            lines.append("\t".join(map(str, fields)))
    return _save(path, lines)


def write_msp(path: Path, scans: Sequence[Scan]) -> Path:
    lines = []
    for scan in scans:
        if (peptide := scan.answer) is None:
            continue
        sites = [
            f"/{at - 1},{peptide.sequence[at - 1]},{each.name}"
            for at, each in peptide.modifications
        ]
        protein = f' Protein="{scan.protein}"' if scan.protein else ""
        lines += [
            f"Name: {peptide.sequence}/{scan.charge}",
            f"Comment: Simulated=yes Mods={len(sites)}{''.join(sites)} "
            f"Parent={peptide.mz(scan.charge):.5f}{protein}",
            f"Num peaks: {len(scan.mz)}",
            *_peak_lines(scan, "\t"),
            "",
        ]
    return _save(path, lines)
