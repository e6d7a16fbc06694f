"""What a release has offered stays, and nothing is offered by accident."""

import public_surface


def test_the_public_surface_is_the_saved_one(tmp_path):
    found, saved = public_surface.surface(tmp_path), public_surface.saved()
    gone, new = ("\n".join(sorted(lines)) for lines in (saved - found, found - saved))
    assert not gone, f"Users rely on these, so bring them back:\n{gone}"
    assert not new, f"If these are to stay for good, run `python tests/public_surface.py`:\n{new}"
