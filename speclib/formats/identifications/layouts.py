"""The table formats, as data. Columns are named by their keys: lower case, letters and digits."""

from dataclasses import dataclass, field

# Role -> its usual columns, the preferred one first.
USUAL_COLUMNS = {
    "peptide": "proforma peptidoform modifiedsequence modifiedpeptide modifiedpeptidesequence "
    "peptidemodifiedsequence fullsequence peptide sequence peptidesequence pepseq seq "
    "annotatedsequence",
    "modifications": "assignedmodifications modificationinfo modifications modification mods "
    "variablemodifications",
    "scan": "scan scannumber scannum scannr scanno scanid scans firstscan startscan ms2scan "
    "msmsscannumber",
    "spectrum": "spectrumid nativeid spectrumnativeid specid spectrumtitle title spectrum",
    "match id": "",
    "index": "spectrumindex specindex index",
    "charge": "charge z precursorcharge chargestate assumedcharge",
    "run": "run runname rawfile file filename spectrumfile specfile sourcefile msrun",
    "mz": "precursormz observedmz spectrumprecursormz expmz experimentalmz mz mzda",
    "mass": "expneutralmass precursorneutralmass",
    "seconds": "retentiontimesec retentiontimes rtsec rts rtseconds rtinseconds",
    "minutes": "retentiontimemin rtmin rtminutes",
    "mobility": "ionmobility",
    "mobility unit": "ionmobilityunits ionmobilityunit",
    "1/K0": "1k0",
    "ccs": "ccs",
    "voltage": "compensationvoltage faimscv",
    "rank": "rank hitrank",
    "proteins": "proteins protein proteinids proteinid accession accessions proteinaccessions "
    "proteinaccession masterproteinaccessions",
    "more proteins": "mappedproteins alternativeproteins",
    "decoy": "isdecoy decoy reverse",
    "side": "targetdecoy decoytarget decoycontaminanttarget",
    "label": "label istarget",
    "score type": "scoretype",
    "kind": "",
    "stated mass": "calculatedpeptidemass peptidemonoisotopicmass",
    "shift": "",
    "channel": "labelingstate",
}
_OF_LIBRARIES = {"productmz", "fragmentmz", "libraryintensity", "relativeintensity", "q3"}


@dataclass(frozen=True)
class Layout:
    name: str
    signature: str  # the columns that tell it from the others
    engine: str = ""
    suffixes: tuple[str, ...] = ()
    columns: dict[str, str] = field(default_factory=dict)  # roles that differ from the usual
    scores: dict[str, str] = field(default_factory=dict)  # columns whose names mislead
    protein_separator: str = ";"
    from_percolator: bool = False  # proteins run on past the header; decoys may have their own file

    def keys(self, role: str) -> list[str]:
        return self.columns.get(role, USUAL_COLUMNS[role]).split()

    def accepts(self, keys: set[str]) -> bool:
        def has(*roles: str) -> bool:
            return any(key in keys for role in roles for key in self.keys(role))

        return (
            keys.issuperset(self.signature.split())
            and not keys & _OF_LIBRARIES
            and has("peptide")
            and has("scan", "spectrum", "match id", "index")
        )


_PERCOLATOR = {"match id": "psmid specid", "spectrum": "", "mz": "", "index": ""}

SAGE = Layout(
    "Sage",
    "scannr sagediscriminantscore",
    "Sage",
    columns={"scan": "", "spectrum": "scannr", "mass": "expmass", "minutes": "rt"},
    scores={"posteriorerror": "log10 PEP"},
)
LAYOUTS = (
    SAGE,
    Layout(
        "MaxQuant msms.txt",
        "rawfile scannumber modifiedsequence",
        "MaxQuant",
        # Its m/z is calculated, not observed.
        columns={"mz": "", "stated mass": "mass", "minutes": "retentiontime", "kind": "type"},
        scores={"score": "engine score"},
    ),
    Layout(
        "FragPipe psm.tsv",
        "spectrum peptide assignedmodifications",
        "MSFragger",
        # Its "Spectrum File" is a pepXML; the run is named in "Spectrum".
        columns={
            "peptide": "peptide modifiedpeptide",
            "shift": "deltamass",
            "run": "",
            "seconds": "retention",
        },
    ),
    Layout(
        "MetaMorpheus",
        "fullsequence basesequence",
        "MetaMorpheus",
        (".psmtsv",),
        {"modifications": ""},
        protein_separator="|",
    ),
    Layout("mokapot", "mokapotqvalue", "mokapot", columns=_PERCOLATOR, from_percolator=True),
    Layout(
        "Percolator",
        "psmid qvalue posteriorerrorprob",
        "Percolator",
        (".pout",),
        _PERCOLATOR,
        {"score": "Percolator score"},
        from_percolator=True,
    ),
    Layout(
        "Percolator input",
        "label scannr peptide proteins",
        suffixes=(".pin",),
        columns=_PERCOLATOR | {"match id": "specid psmid id"},
        from_percolator=True,
    ),
    Layout("Crux", "scan spectrumprecursormz sequence", "Crux", from_percolator=True),
    Layout("Comet text", "scan num plainpeptide", "Comet", columns={"rank": "num"}),
    Layout("speclib search results", "entryid similarity", "speclib"),
    Layout(
        "BiblioSpec ssl",
        "file scan charge sequence",
        suffixes=(".ssl",),
        columns={"minutes": "retentiontime"},
    ),
    Layout("table of identifications", ""),
)

# What BiblioSpec's score types hold. Those with `?` hold the engine's raw score if any exceeds 1.
SCORE_TYPES = {
    "percolatorqvalue": "q-value",
    "genericqvalue": "q-value",
    "idpickerfdr": "q-value",
    "peptideprophetsomething": "probability",
    "proteinpilotconfidence": "probability?",
    "scaffoldsomething": "probability?",
    "peptideshakerconfidence": "probability?",
    "tandemexpectationvalue": "expect",
    "omssaexpectationscore": "expect",
    "proteinprospectorexpectationscore": "expect",
    "mascotionsscore": "expect?",
    "peaksconfidencescore": "p-value?",
    "sequestxcorr": "q-value?",
    "morpheusscore": "q-value?",
    "msgfscore": "q-value?",
    "maxquantscore": "PEP?",
    "byonicscore": "PEP?",
    "spectrummill": "engine score",
    "watersmsepeptidescore": "engine score",
}
