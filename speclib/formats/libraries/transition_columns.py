"""The column names of DIA-NN, Spectronaut, OpenSWATH, FragPipe, Skyline, PeakView and Prosit."""

from speclib.formats.delimited import column_key

NO_PROTEIN = "unknown"  # OpenSWATH loses a precursor that has none

# Each field is read from the first of its columns that the table has.
COLUMNS = {
    field: tuple(names.split())
    for field, names in {
        "peptide": "ProForma ModifiedPeptideSequence FullUniModPeptideName ModifiedPeptide "
        "FullPeptideName ModifiedSequence PeptideModifiedSequence LabeledSequence LabeledPeptide "
        "modification_sequence PeptideSequence StrippedPeptide StrippedSequence Sequence Peptide "
        "CompoundName",
        "charge": "PrecursorCharge Charge prec_z",
        "precursor": "PrecursorMz Q1",
        "mz": "ProductMz FragmentMz Q3",
        "intensity": "LibraryIntensity RelativeIntensity RelativeFragmentIntensity "
        "relative_intensity FragmentIntensity",
        "group": "TransitionGroupId transition_group_id TransitionGroupName Precursor.Id",
        "decoy": "Decoy IsDecoy",
        "detecting": "DetectingTransition",
        "normalised time": "NormalizedRetentionTime iRT Tr_recalibrated "
        "RetentionTimeCalculatorScore RetentionTime RT RT_detected",
        "time unit": "RetentionTimeUnit",
        "time basis": "RetentionTimeBasis",
        "mobility": "PrecursorIonMobility IonMobility IM",
        "mobility unit": "IonMobilityUnit IonMobilityUnits",
        "ccs": "CollisionCrossSection CCS PrecursorCCS",
        "voltage": "CV CompensationVoltage",
        "energy": "CollisionEnergy CE",
        "proteins": "ProteinId ProteinIds UniProtIds UniprotId ProteinGroups ProteinGroup "
        "ProteinName",
        "genes": "GeneName Genes",
        "q-value": "QValue",
        "class": "AcquisitionClass",
        "predicted": "Predicted",
        "prosit": "proteotypicity",
    }.items()
}
_NEEDED = [set(map(column_key, COLUMNS[field])) for field in ("peptide", "mz", "intensity")]


def accepts(keys: set[str]) -> bool:
    return all(keys & spellings for spellings in _NEEDED)
