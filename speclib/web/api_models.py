"""What the API takes and gives. A field that is not named here is never sent."""

from collections.abc import Iterable, Mapping
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BaseModel, BeforeValidator, Field

from speclib.model.text import split_names, storable
from speclib.services.browse.details import MAX_KEY, file_name
from speclib.services.search import SearchOptions
from speclib.services.search.pasted import MAX_SPECTRA
from speclib.web.parameters import MAX_TEXT, ChargeValue


def _as_list(value: Any) -> Any:
    return split_names(value) if isinstance(value, str) else value


Names = Annotated[list[str], BeforeValidator(_as_list)]
Class = Annotated[str, Field(validation_alias="class", serialization_alias="class")]
FileName = Annotated[str, Field(validation_alias="source_path"), AfterValidator(file_name)]
Text = Annotated[str, Field(max_length=MAX_TEXT), AfterValidator(storable)]
Mz = Annotated[float, Field(gt=0, lt=100_000)]


class Error(BaseModel):
    code: int
    message: str


class Statistics(BaseModel):
    runs: int
    imports: int
    retracted_runs: int
    spectra: int
    replicates: int
    entries: int
    peptides: int
    own_entries: int
    imported_entries: int
    entries_without_error_estimate: int
    classes: dict[str, int]
    flags: dict[str, int]
    fdr: float
    estimated_fdr: float | None
    fdr_covers: str
    entries_by_error_basis: dict[str, int]
    time_unit: str
    time_reference: str
    entries_by_time_basis: dict[str, int]
    releases: int
    warnings: list[str]


class Entry(BaseModel):
    entry_id: str
    peptide: str
    sequence: str
    charge: int
    precursor_mz: float
    acquisition: Class
    replicates: int
    replicates_used: int
    runs: int
    q_value: float | None
    retention_time: float | None
    ion_mobility: float | None
    proteins: Names
    genes: Names
    source: str
    predicted: bool
    unexplained: float
    flags: Names
    status: str
    site_probability: float | None
    error_basis: str
    time_unit: str
    time_basis: str = Field(description="aligned, bridged or own scale; empty with no time.")
    time_scale: str
    time_spread: float | None
    mobility_unit: str
    ccs: float | None
    faims_voltage: float | None


class Entries(BaseModel):
    total: int = Field(description="Counting stops 10,000 past those given.")
    entries: list[Entry]
    not_found: list[str] = Field(description="The peptides and proteins that found no entry.")
    notes: list[str]


class Protein(BaseModel):
    protein: str
    genes: Names
    description: str
    peptides: int
    unique_peptides: int
    entries: int
    coverage: float | None
    length: int | None
    q_value: float | None = Field(description="Of its group, over the whole library.")
    status: str
    group: Names


class Proteins(BaseModel):
    total: int
    proteins: list[Protein]
    not_found: list[str]
    notes: list[str]


class Peaks(BaseModel):
    usi: str
    mz: list[float]
    intensity: list[float]


class EntryWithPeaks(Peaks, Entry):
    annotations: list[str] = Field(description="In mzPAF; ? where a peak is unexplained.")


class Scan(BaseModel):
    spectrum_key: int
    run_id: int
    spectrum_id: str
    scan: int | None
    precursor_mz: float | None
    retention_time: float | None
    entry_id: str | None
    peptide: str | None


class Replicate(Scan):
    run: str
    origin: str
    engine: str
    score: float | None
    q_value: float | None
    is_replicate: bool = Field(description="False for a stored library match.")
    among_best: bool
    is_duplicate: bool


class Spectrum(Peaks, Scan):
    run: str
    run_state: str
    title: str
    charge: int | None
    acquisition: Class
    ion_mobility: float | None
    mobility_unit: str
    ccs: float | None
    faims_voltage: float | None
    energy: float | None
    is_admitted: bool = Field(description="Whether its entry passes error control.")


class Run(BaseModel):
    run_id: int
    name: str
    kind: str
    state: str
    classes: Names
    spectra: int
    identifications: int
    replicates: int
    duplicates: int
    library_matches: int
    entries_after: int
    instrument: str
    engine: str
    tags: str
    file: FileName
    checksum: str
    added_by: str
    added_at: str


class Cluster(BaseModel):
    cluster_id: str
    precursor_mz: float
    charge: int | None
    acquisition: Class
    spectra: int
    runs: int
    status: str
    identified: int
    peptides: str


class Clusters(BaseModel):
    clusters: list[Cluster]
    warnings: list[str]


class Member(Scan):
    run: str
    similarity: float
    origin: str
    is_evidence: bool


class ClusterWithMembers(Cluster):
    members: list[Member]


class Release(BaseModel):
    name: str
    entries: int
    estimated_fdr: float | None
    created_at: str
    created_by: str
    note: str
    checksum: str


class Decision(BaseModel):
    when: str
    who: str
    action: str
    subject: str
    reason: str
    entry_id: Annotated[str | None, AfterValidator(lambda label: label or None)]
    spectrum_key: int | None


class NewDecision(BaseModel):
    """Exclude or pin an entry; reject or reassign a spectrum; clear a decision on either."""

    action: Literal["exclude", "pin", "reject", "reassign", "clear"]
    entry_id: Annotated[str, Field(pattern=r"^E[0-7][0-9a-f]{15}$")] | None = None
    spectrum_key: Annotated[int, Field(ge=1, le=MAX_KEY)] | None = None
    peptide: Text | None = None
    reason: Text
    who: Annotated[str, Field(pattern=r"\S", max_length=100)]


class Recorded(BaseModel):
    action: str
    subject: str


class Options(BaseModel):
    acquisition: Text | None = Field(None, alias="class", examples=["HCD-high"])
    precursor_tol: Text | None = Field(None, examples=["20ppm"])
    fragment_tol: Text | None = Field(None, examples=["0.02Da"])

    def for_search(self) -> SearchOptions:
        return SearchOptions(**self.model_dump(include=set(Options.model_fields)))


class FileOptions(Options):
    precursor_mz: Mz | None = None
    charge: ChargeValue | None = None


class GivenSpectrum(BaseModel):
    mz: list[Mz] = Field(fail_fast=True)
    intensity: list[Annotated[float, Field(ge=0, le=1e30)]] = Field(fail_fast=True)
    precursor_mz: Mz
    charge: ChargeValue | None = None
    id: Text = ""


class GivenSpectra(Options):
    spectra: list[GivenSpectrum] = Field(min_length=1, max_length=MAX_SPECTRA, fail_fast=True)


class Candidate(BaseModel):
    entry_id: str
    peptide: str
    charge: int
    proteins: Names
    similarity: float
    score: float
    precursor_error_ppm: float | None
    isotope_error: int
    matched_ions: int


class Match(BaseModel):
    spectrum_id: str
    accepted: bool = Field(description="Whether the first candidate passes error control.")
    q_value: float | None = Field(description="Of the first candidate, unless a decoy beats it.")
    candidates: list[Candidate]


class Matches(BaseModel):
    fdr: float = Field(description="The rate that the accepted matches support.")
    matches: list[Match] = Field(description="One for each spectrum, in the order given.")
    notes: list[str]


def explain(problems: Iterable[Mapping[str, Any]]) -> str:
    """What is wrong with a request's fields, without their content."""
    sentences = []
    for each in problems:
        field = ".".join(str(part) for part in each["loc"] if part not in ("query", "path", "body"))
        sentences.append(f"{field or 'body'}: {each['msg']}.")
    return " ".join(sentences[:5])
