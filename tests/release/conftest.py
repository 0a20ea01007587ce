import pytest
import release


@pytest.fixture(scope="session")
def built(tmp_path_factory):
    """The zip and the wheel."""
    return release.build(tmp_path_factory.mktemp("dist"))


@pytest.fixture(scope="session")
def velocity_file(tmp_path_factory):
    """80 stations in GMT's psvelo format, over an even strain whose dilatation is 40 nanostrain/yr."""
    import closed_form
    from networks import network

    site = (138.0, 36.0, 300.0)
    made = network(site, closed_form.even_strain(site), 80, sigma=0.1, noise=True)
    rows = zip(made.lon, made.lat, made.ve, made.vn)
    path = tmp_path_factory.mktemp("file") / "even strain.gmt"
    path.write_text(
        "".join(
            f"{x:.4f} {y:.4f} {e:.3f} {n:.3f} 0.1 0.1 0.0 S{at:03}\n" for at, (x, y, e, n) in enumerate(rows)
        )
    )
    return path
