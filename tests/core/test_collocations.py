"""Both collocations, against textbook kriging, scipy's splines and random draws."""

from dataclasses import replace

import closed_form
import numpy as np
import pytest
from closed_form import scatter, stereographic
from networks import network
from sklearn.gaussian_process import kernels

from gnss_strain.algorithms.core.estimators.collocation.empirical import EmpiricalCovariance
from gnss_strain.algorithms.core.estimators.collocation.legendre import Bands, LegendreSeries
from gnss_strain.algorithms.core.estimators.collocation.method import Collocation, Covariance, Fit
from gnss_strain.algorithms.core.estimators.mqcollocation import Kernel, MultiquadricCollocation
from gnss_strain.algorithms.core.fitting.kinematics import evaluate
from gnss_strain.algorithms.core.io.network_errors import NetworkErrors
from gnss_strain.algorithms.core.numerics.covariances import Gaussian
from gnss_strain.algorithms.core.runtime.messages import InputError
from gnss_strain.algorithms.core.runtime.progress import SILENT
from gnss_strain.algorithms.report.exhibits import Listing, Plot
from gnss_strain.algorithms.report.findings import method_exhibits

# Small and on the equator, where east and north are the axes of a plane.
SITE = (20.0, 0.0, 200.0)
FAULT = closed_form.buried_fault(SITE, slip=20, depth=25)
PLACES = scatter(SITE, 25, seed=9, share=0.7)
KERNELS = {
    Covariance.GAUSSIAN: lambda length: kernels.RBF(length / np.sqrt(2)),
    Covariance.HIRVONEN: lambda length: kernels.RationalQuadratic(length / np.sqrt(2), alpha=1),
    Covariance.MATERN: lambda length: kernels.Matern(length, nu=1.5),
}


def plane(lon, lat):
    return np.column_stack(stereographic(SITE)(lon, lat))


def rotations(xy):
    """Two shifts and a turn, for all east components and then all north ones."""
    one, zero = np.ones(len(xy)), np.zeros(len(xy))
    return np.block([[one, zero], [zero, one], [-xy[:, 1], xy[:, 0]]]).T


def textbook_dilatation(stations, kernel, amplitudes, noise, at, step=0.02):
    """Universal kriging of a finite difference by the bordered system: value and sigma, in nanostrain/yr."""
    around = at + step * np.array([[1, 0], [-1, 0], [0, 1], [0, -1]])
    difference = np.array([1, -1, 0, 0, 0, 0, 1, -1]) * 1000 / (2 * step)
    xy = plane(stations.lon, stations.lat)

    def covariance(first, second):
        return np.kron(np.diag(amplitudes), kernel(first, second))

    system = np.block([[covariance(xy, xy) + noise, rotations(xy)], [rotations(xy).T, np.zeros((3, 3))]])
    right = np.r_[covariance(xy, around) @ difference, difference @ rotations(around)]
    weights = np.linalg.solve(system, right)
    variance = difference @ covariance(around, around) @ difference - weights @ right
    return weights[:-3] @ np.r_[stations.ve, stations.vn], np.sqrt(variance)


def random_field(kernel, count, sigma, seed=0, sizes=(3.0, 3.0)):
    stations, rng = network(SITE, FAULT, count, sigma), np.random.default_rng(seed)
    root = np.linalg.cholesky(kernel(plane(stations.lon, stations.lat)) + 1e-9 * np.eye(len(stations)))
    draw = root @ rng.normal(size=(len(stations), 2)) * sizes + rng.normal(0, sigma, (len(stations), 2))
    return stations.with_velocity(draw)


def errors_of(stations, between_stations):
    matrix = np.einsum("ij,ab->iajb", between_stations, np.eye(2))
    return NetworkErrors(stations.name, stations.lon, stations.lat, matrix)


def exhibits(field, kind):
    name = "collocation" if isinstance(field.findings.settings, Collocation) else "mqcollocation"
    return {str(each.title): each for each in method_exhibits(name, field, SILENT) if isinstance(each, kind)}


@pytest.mark.parametrize("family", KERNELS)
@pytest.mark.parametrize("with_errors", [False, True])
def test_collocation_is_universal_kriging(family, with_errors):
    stations = network(SITE, FAULT, 60, noise=1)
    given = 0.09 * kernels.Matern(40, nu=0.5)(plane(stations.lon, stations.lat))
    errors = errors_of(stations, given) if with_errors else None
    field = Collocation(family, length=70, decorrelate=False, errors=errors).fit(stations)
    chosen, values = field.findings.chosen, evaluate(field, *PLACES)
    noise = chosen["noise_mm_yr"] ** 2 * np.eye(120)
    if with_errors:
        noise = np.kron(np.eye(2), given) + chosen["tau_mm_yr"] ** 2 * np.eye(120)
    model = KERNELS[family](70), np.square(chosen["signal_mm_yr"]), noise
    value, sigma = np.transpose([textbook_dilatation(stations, *model, at) for at in plane(*PLACES)])
    np.testing.assert_allclose(values["s_dilat"], sigma, rtol=0.01)
    assert np.abs((values["dilat"] - value) / sigma).max() < 0.03


@pytest.mark.parametrize("family", [Covariance.GAUSSIAN, Covariance.MATERN])
def test_the_likelihood_finds_a_planted_covariance(family):
    findings = Collocation().fit(random_field(KERNELS[family](40), 300, 0.2)).findings
    assert findings.settings.covariance is family
    assert findings.settings.length == pytest.approx(40, rel=0.2)
    assert findings.chosen["noise_mm_yr"] == pytest.approx(0.2, rel=0.15)
    assert findings.chosen["signal_mm_yr"] == pytest.approx([3, 3], rel=0.3)
    assert not findings.warnings


def test_the_empirical_fit_finds_a_planted_covariance():
    stations = random_field(KERNELS[Covariance.GAUSSIAN](20), 400, 0.2)
    field = Collocation(Covariance.GAUSSIAN, Fit.EMPIRICAL).fit(stations)
    assert field.findings.settings.length == pytest.approx(20, rel=0.25)
    for plot in exhibits(field, Plot).values():
        curves = {str(series.label): series for series in plot.series}
        points = curves["Empirical"]
        for label in ("Gaussian, as used", "Legendre fit"):
            misses = np.interp(points.x, curves[label].x, curves[label].y) - points.y
            assert np.sqrt(np.mean(misses**2)) < 0.15 * points.y.max()


def test_the_expected_covariance_is_the_mean_of_empirical_ones():
    settings, kernel = (
        Collocation(Covariance.GAUSSIAN, length=150, decorrelate=False),
        kernels.RBF(150 / 2**0.5),
    )
    frames = [settings.fit(random_field(kernel, 30, 0.01, seed)).surface.frame for seed in range(200)]
    mean = np.mean([EmpiricalCovariance.of(frame).covariance for frame in frames], axis=0)
    expected = EmpiricalCovariance.expected(frames[0], [9, 9], [Gaussian(150)] * 2).covariance
    np.testing.assert_allclose(expected, mean, atol=0.15 * mean.max())


def test_a_legendre_covariance_is_its_series():
    bands = Bands(np.array([10, 40]), Gaussian(4000))
    series, angle = LegendreSeries(bands, np.array([0.7, 0.3])), np.linspace(0, 0.5, 50)
    sizes = 2 * np.arange(41) + 1.0
    coefficients = np.r_[0.7 * sizes[:11] / sizes[:11].sum(), 0.3 * sizes[11:] / sizes[11:].sum()]
    squared = (2 * 6371.0 * np.sin(angle / 2)) ** 2
    expected = np.polynomial.legendre.legval(np.cos(angle), coefficients) * np.exp(-squared / 4000**2)
    np.testing.assert_allclose(series.value(squared), expected, atol=1e-3)


def test_decorrelation_finds_the_direction_of_the_motion():
    along = random_field(KERNELS[Covariance.MATERN](30), 150, 0.1, sizes=(4, 0))
    turn = np.radians(30)
    stations = along.with_velocity(
        along.velocity @ [[np.sin(turn), np.cos(turn)], [-np.cos(turn), np.sin(turn)]]
    )
    turned, plain = (Collocation(decorrelate=each).fit(stations).findings.chosen for each in (True, False))
    assert turned["first_component_azimuth"] == pytest.approx(30, abs=3)
    assert plain["first_component_azimuth"] == 90


@pytest.mark.parametrize("family", [Covariance.CHOOSE, *KERNELS])
def test_an_exact_fit_returns_the_stations_and_their_noise(family):
    stations = network(SITE, FAULT, 60, sigma=0.4, noise=1)
    field = Collocation(family, exact=True).fit(stations)
    values = evaluate(field, stations.lon, stations.lat)
    np.testing.assert_allclose(values["ve"], stations.ve, atol=0.01)
    assert np.all(values["s_ve"] > 0.39)
    assert family is Covariance.GAUSSIAN or np.all(values["s_ve"] < 0.6)


@pytest.mark.parametrize("settings", [(Covariance.GAUSSIAN, Fit.LIKELIHOOD, 500), (Covariance.LEGENDRE,)])
def test_an_exact_fit_that_cannot_be_exact_says_so(settings):
    field = Collocation(*settings, exact=True).fit(network(SITE, FAULT, 150, noise=1))
    assert "too smooth" in " ".join(map(str, field.findings.warnings))


@pytest.mark.parametrize(
    "estimator", [Collocation(), Collocation(fit_=Fit.EMPIRICAL), MultiquadricCollocation()]
)
def test_a_plate_gives_its_pole_and_a_warning(estimator):
    """The pole is that of Table 3 of Chen et al."""
    stations = network((105.0, 35.0, 3000.0), closed_form.plate(-96.6, 43.2, 0.3), 100, 0.1, noise=2)
    findings = estimator.fit(stations).findings
    assert findings.chosen["euler_vector_rad_myr"] == pytest.approx(
        [-0.0004415, -0.003795, 0.0035848], abs=4e-5
    )
    assert "no correlated signal" in str(findings.warnings[0])


def test_errors_that_neighbours_share_are_no_signal():
    kernel = KERNELS[Covariance.MATERN](60)
    stations = random_field(kernel, 100, 0.1, sizes=(1, 1))
    errors = errors_of(stations, kernel(plane(stations.lon, stations.lat)) + 0.01 * np.eye(100))
    unaware, aware = (Collocation(errors=each).fit(stations) for each in (None, errors))
    assert unaware.findings.chosen["correlated_signal"]
    assert "no correlated signal" in str(aware.findings.warnings[0])
    assert evaluate(aware, *PLACES)["rel_dilat"].max() < 2


def test_an_exact_fit_carries_the_file_s_errors_to_the_stations():
    stations = network(SITE, FAULT, 60, noise=1)
    settings = Collocation(
        Covariance.MATERN, length=80, exact=True, errors=errors_of(stations, 4 + np.eye(60))
    )
    values = evaluate(settings.fit(stations), stations.lon, stations.lat)
    np.testing.assert_allclose(values["s_ve"], np.sqrt(5), rtol=0.01)


@pytest.mark.parametrize(
    ("kernel", "smoothing", "theirs"),
    [
        (Kernel.HALF, 30.0, {"kernel": "multiquadric", "epsilon": 1 / 30, "degree": 0}),
        (Kernel.THREE_HALVES, 0.1, {"kernel": "cubic", "epsilon": 10, "degree": 1}),
    ],
)
def test_positive_powers_are_scipy_s_splines(kernel, smoothing, theirs):
    field = MultiquadricCollocation(kernel, smoothing).fit(network(SITE, FAULT, 80, noise=1))
    data, model = field.surface.frame.data, field.surface.model
    spline = pytest.importorskip("scipy", "1.7").interpolate.RBFInterpolator(
        data.xy, data.velocity, smoothing=model.variance / model.amplitudes[0], **theirs
    )
    places = data.plane.place(*PLACES)
    np.testing.assert_allclose(field.surface.at(places, False).velocity, spline(places.xy), atol=1e-3)


@pytest.mark.parametrize(
    ("kernel", "power"), [(Kernel.MINUS_THREE_HALVES, 1.5), (Kernel.MINUS_ONE, 1), (Kernel.MINUS_HALF, 0.5)]
)
def test_negative_powers_are_universal_kriging(kernel, power):
    stations = network(SITE, FAULT, 60, noise=1)
    field = MultiquadricCollocation(kernel, 70).fit(stations)
    values, model = evaluate(field, *PLACES), field.surface.model
    theirs = kernels.RationalQuadratic(70 / np.sqrt(2 * power), power)
    value, sigma = np.transpose(
        [
            textbook_dilatation(stations, theirs, model.amplitudes, model.variance * np.eye(120), at)
            for at in plane(*PLACES)
        ]
    )
    np.testing.assert_allclose(values["s_dilat"], sigma, rtol=0.01)
    assert np.abs((values["dilat"] - value) / sigma).max() < 0.03


def test_a_positive_power_has_the_sigmas_of_its_variogram():
    """Under a constant trend, the bordered system takes a kernel that is no covariance."""
    field = MultiquadricCollocation(Kernel.HALF, 30).fit(network(SITE, FAULT, 60, noise=1))
    data, model = field.surface.frame.data, field.surface.model
    places = data.plane.place(*PLACES)

    def kernel(first, second):
        return -model.amplitudes[0] * np.sqrt(1 + ((first[:, None] - second) ** 2).sum(axis=2) / 30**2)

    system = np.pad(kernel(data.xy, data.xy) + model.variance * np.eye(60), (0, 1), constant_values=1)
    system[-1, -1] = 0
    right = np.vstack([kernel(data.xy, places.xy), np.ones(25)])
    variance = -model.amplitudes[0] - (right * np.linalg.solve(system, right)).sum(axis=0)
    np.testing.assert_allclose(field.surface.at(places, True).covariance[:, 0, 0], variance, rtol=1e-6)


@pytest.mark.parametrize("kernel", [Kernel.MINUS_ONE, Kernel.HALF, Kernel.THREE_HALVES])
def test_held_out_residuals_are_those_of_fits_without_the_station(kernel):
    stations = network(SITE, FAULT, 40, noise=1)
    kriging = MultiquadricCollocation(kernel).fit(stations).surface
    data, left_out = kriging.frame.data, kriging.left_out_residuals()
    for index in (0, 17):
        # A station of enormous sigma is as good as absent.
        stated = np.where(np.arange(40) == index, 1e9, stations.variance)
        noise = replace(kriging.model.noise, stated=stated)
        model = replace(kriging.model, noise=noise, variance=kriging.model.variance * noise.weights.max())
        missed = data.velocity - type(kriging)(kriging.frame, model).at(data.places, False).velocity
        np.testing.assert_allclose(left_out[index], missed[index], atol=1e-3)


def test_chen_s_tables_show_the_polynomial_fitting_worst():
    stations = network(SITE, FAULT, 100, noise=1)
    field = MultiquadricCollocation().fit(stations)
    internal, held_out, _ = exhibits(field, Listing).values()
    residuals = stations.ve - evaluate(field, stations.lon, stations.lat)["ve"]
    (used,) = [row for row in internal.rows if "used" in str(row[0])]
    expected = [residuals.max(), residuals.min(), residuals.mean(), np.sqrt(np.mean(residuals**2))]
    assert used[2:6] == pytest.approx(expected, abs=1e-6)
    assert len(held_out.rows) == 6
    assert all(outer[5] > inner[5] for inner, outer in zip(internal.rows, held_out.rows))
    assert max(held_out.rows, key=lambda row: row[5])[0] == "1"


@pytest.mark.parametrize("length", [0, -1, np.nan, np.inf, 1e200, 1e-200])
def test_impossible_lengths_are_refused(length):
    with pytest.raises(InputError, match="LENGTH"):
        Collocation(length=length)
    with pytest.raises(InputError, match="SMOOTHING"):
        MultiquadricCollocation(smoothing=length)


@pytest.mark.parametrize(
    ("kind", "name"), [(Collocation, "length"), (MultiquadricCollocation, "smoothing")], ids=["plain", "mq"]
)
def test_a_length_in_the_wrong_unit_does_not_pass_in_silence(kind, name):
    stations = network(SITE, FAULT, 40, noise=1)
    assert not kind(**{name: 50}).fit(stations).findings.warnings
    for length in (0.45, 50_000):  # degrees, metres
        assert "Check the unit" in str(kind(**{name: length}).fit(stations).findings.warnings[0])
    with pytest.raises(InputError, match=name.upper()):
        kind(**{name: 1e6}).fit(stations)
