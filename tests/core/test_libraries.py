"""What differs between the libraries of users' installs."""

import sys
from types import SimpleNamespace

import numpy as np
import pytest
import scipy

import gnss_strain
from gnss_strain.algorithms import core
from gnss_strain.algorithms.core.numerics import unlocked
from gnss_strain.algorithms.core.numerics.band_lapack import band_cholesky, band_solve
from gnss_strain.algorithms.core.numerics.products import gram, product

pytestmark = pytest.mark.on_every_stack


@pytest.fixture(params=["ctypes", "scipy.linalg"])
def _road(request, monkeypatch):
    unlocked._routine.cache_clear()
    if request.param == "ctypes":
        assert unlocked._routine("dgemm", 13)
    else:
        monkeypatch.delattr(scipy.linalg.cython_blas, "__pyx_capi__")
        assert not unlocked._routine("dgemm", 13)
    yield
    unlocked._routine.cache_clear()


@pytest.mark.parametrize("arrange", [np.ascontiguousarray, np.asfortranarray, lambda each: each[::-1]])
def test_products_equal_numpys(_road, arrange):
    rng = np.random.default_rng(0)
    left, right = arrange(rng.normal(size=(90, 70))), rng.normal(size=(70, 50))
    for each in (right, arrange(right)):
        np.testing.assert_allclose(product(left, each), left @ each, atol=1e-11)
    stack = left.reshape(30, 3, 70)
    np.testing.assert_allclose(product(stack, right), stack @ right, atol=1e-11)
    np.testing.assert_allclose(gram(left), left @ left.T, atol=1e-11)


def test_a_band_matrix_is_solved_or_refused(_road):
    band, matrix = np.array([[2.0] * 5, [-1.0] * 5]), 2 * np.eye(5) - np.eye(5, k=1) - np.eye(5, k=-1)
    for right in (np.arange(5.0), np.eye(5)[:, :2]):
        np.testing.assert_allclose(matrix @ band_solve(band_cholesky(band), right), right, atol=1e-12)
    with pytest.raises(np.linalg.LinAlgError):
        band_cholesky(-band)


def test_an_older_library_gets_a_plain_message(monkeypatch):
    monkeypatch.setattr(scipy, "__version__", "1.4.1")
    with pytest.raises(core.StrainError, match=r"needs scipy 1\.5 or newer, and found 1\.4\.1"):
        core.Abic()


def test_an_older_python_gets_a_plain_message(monkeypatch, capsys):
    monkeypatch.setattr(
        gnss_strain, "sys", SimpleNamespace(version_info=(3, 8), version="3.8.10", stderr=sys.stderr)
    )
    gnss_strain.classFactory(None).initProcessing()
    assert "Python 3.9 or newer is needed, and this QGIS has 3.8.10" in capsys.readouterr().err
