"""A small library whose proteins, groups and coverage can be worked out on paper."""

import builders

from speclib import Peptide

ALBUMIN, KERATIN = "sp|P02769|ALBU_BOVIN", "sp|P04264|K2C1_HUMAN"
PLAIN, OTHER, MISSED, WITH_M = "LVNELTEFAK", "AEFVEVTK", "HLVDEKPQNKLIK", "TVMENFVAFVDK"
SHARED, OF_KERATIN, OF_BINDER = "YLYEIAR", "SLDLDSIIAEVK", "GGSDAAFTEQR"
SEQUENCES = [PLAIN, OTHER, MISSED, WITH_M, SHARED, OF_KERATIN, OF_BINDER]
FASTA = f"""\
>{ALBUMIN} Serum albumin OS=Bos taurus GN=ALB PE=1
MK{PLAIN}{OTHER}{MISSED}{WITH_M}{SHARED}GGGGGGGG
>{KERATIN} Keratin, type II cytoskeletal 1 OS=Homo sapiens GN=KRT1
MR{OF_KERATIN}{SHARED}AAAA
>sp|Q99999|FRAG_BOVIN Albumin fragment GN=FRAG
{SHARED}WWW
>sp|Q12888|TP53B_HUMAN TP53-binding protein 1 GN=TP53BP1
{OF_BINDER}
>sp|P04637|P53_HUMAN Cellular tumor antigen p53 GN=TP53
EEPQSDPSVEPPLSQETFSDLWK
"""


def run(folder, name, sequences, seed=0, protein=None):
    """A run of doubly charged scans, with a table of results that were filtered."""
    ions = [Peptide.parse(each) for each in sequences]
    rows = [(scan, ion, 2, protein or "") for scan, ion in enumerate(ions, 1)]
    table = builders.table(folder / f"{name}.tsv", "scan, peptide, charge, protein", rows)
    return [builders.unidentified_run(folder, name, ions, seed), table]


def fill(library, folder):
    """Run a has every peptide, and run b the first two."""
    how = {"acquisition": "HCD-high", "assume_filtered": True}
    library.ingest(run(folder, "a", SEQUENCES, 1), tags={"tissue": "liver"}, **how)
    library.ingest(run(folder, "b", [PLAIN, OTHER, PLAIN], 2), tags={"tissue": "lung"}, **how)
    (folder / "proteins.fasta").write_text(FASTA)
    library.configure(fasta=folder / "proteins.fasta")
    return library
