import pytest

from speclib.formats.delimited import DelimitedTable
from speclib.model.errors import InputError


def table_of(tmp_path, text, encoding="utf-8"):
    path = tmp_path / "données 1.CSV"
    path.write_bytes(text.encode(encoding))
    return DelimitedTable(path, lambda keys: {"name", "mz"} <= keys)


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("name,mz\né,1.5\nb,2\n", "utf-8"),
        ("name\tmz\ré\t1.5\rb\t2", "utf-8-sig"),
        ("name\tmz\r\né\t1.5\r\nb\t2\r\n", "utf-16"),
        ("NAME;M/Z\né;1,5\nb;2\n", "cp1252"),
        ('"Name","m/z"\n"é","1,5"\n"b", 2 \n', "utf-8"),
        ("Results, May\n\nsep=,\nname,mz\n\né,1.5\n,\nname,mz\nb,2\n# end\n", "utf-8"),
    ],
)
def test_tables_as_people_save_them(tmp_path, text, encoding):
    table = table_of(tmp_path, text, encoding)
    rows = [(row[table.column("name")], table.number(row[table.column("m/z")])) for row in table]
    assert rows == [("é", 1.5), ("b", 2.0)]


@pytest.mark.parametrize(
    ("cell", "value"),
    [
        ("1,234.5", 1234.5),
        ("1.234,5", 1234.5),
        ("1 234,5", 1234.5),
        ("1,5E-3", 0.0015),
        ("NA", None),
    ],
)
def test_numbers(tmp_path, cell, value):
    assert table_of(tmp_path, "name,mz\n").number(cell) == value


def test_whole_numbers_may_be_grouped(tmp_path):
    table = table_of(tmp_path, "name,mz\n")
    assert [table.integer(cell) for cell in ("12,000", "12.0", "1.200")] == [12000, 12, 1200]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("name,mz\na,1\nb", "line 3: is truncated"),
        ('name,mz\na,1\n"b,2\nc,3\n', "line 3: is truncated, or has a quotation mark"),
        ('name,mz\n"two\nlines",1\nb,x\n', "line 4: 'x' in the column 'mz' is not a number"),
        ("other,columns\n", "has no header"),
    ],
)
def test_damage_is_named_with_its_place(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        table = table_of(tmp_path, text)
        [table.number(row[1], 1) for row in table]
