"""No real file falls between the readers. The tests beside this one check each kind's counts."""

from speclib import InputError
from speclib.formats.format import Kind
from speclib.formats.registry import detect

FOLDERS = {
    Kind.SPECTRA: "dta mgf ms2 mzML mzXML pkl pmf",
    Kind.LIBRARY: "blib dia_tsv dlib msp mzSpecLib sptxt",
    Kind.IDENTIFICATIONS: "fragpipe idXML maxquant mzIdentML mzTab pepXML percolator sage ssl "
    "xtandem",
}


def test_every_file_is_recognised_by_its_content_alone(real_data):
    expected = {folder: kind for kind, folders in FOLDERS.items() for folder in folders.split()}
    paths, wrong = sorted((real_data / "formats").glob("*/*")), {}
    for path in paths:
        try:
            if (kind := detect(path, by_suffix=False).kind) is not expected[path.parent.name]:
                wrong[path.name] = kind
        except InputError as error:
            wrong[path.name] = error.problem
    assert len(paths) > 140
    assert wrong == {}
