import numpy as np
import pytest
from abaque import AbaqueWarning, Plate, influence, response
from numpy.polynomial import Polynomial, legendre
from references.levy import derivatives

QUANTITIES = ["w", "mx", "my", "mxy", "mn", "qx", "qy", "vx", "vy"]
RIMS = ["simple", "clamped"]


def circle(rim, nu=0.3):
    return Plate(shape="circle", radius=1, edges=rim, nu=nu)


def surface(plate, quantity, at, width=None):
    return influence(plate, quantity, at, angle=25 if quantity == "mn" else None, width=width)


def operator(quantity, nu=0.3):
    return derivatives(quantity, 1, 1, nu, (1 - nu) / 2, angle=25)


def clebsch(rim, nu, load, x, y, terms=150):
    """Deflection by Fourier's series in the angle, each term fitted to the rim. Analytic in x and y."""
    z, n = complex(*load), np.arange(terms)
    angles = np.exp(2j * np.pi * np.arange(1024) / 1024)
    square, outward = np.abs(angles - z) ** 2, 2 - 2 * (angles * z.conjugate()).real
    log = np.log(square)
    edge = [square * log, outward * (log + 1), 2 * (log + 1) + outward**2 / square]
    w, slope, curvature = (np.fft.fft(each)[:terms] / 1024 * np.where(n, 2, 1) for each in edge)
    if rim == "clamped":
        second, a, b = slope, n, n + 2
    else:
        second, a, b = curvature + nu * slope, n * (n - 1 + nu), (n + 2) * (n + 1 + nu)
    upper = (a * w - second) / (b - a)
    own = (x - load[0]) ** 2 + (y - load[1]) ** 2
    total = own * np.log(own)
    for t, part in ((x + 1j * y, np.asarray), (x - 1j * y, np.conj)):
        total = total + (Polynomial(part(-w - upper))(t) + (x**2 + y**2) * Polynomial(part(upper))(t)) / 2
    return total / (16 * np.pi)


def differentiated(function, terms, at, radius=0.04):
    """By Cauchy's integral in each of x and y."""
    ring = radius * np.exp(2j * np.pi * np.arange(24) / 24)
    taylor = np.fft.fft2(function(at[0] + ring[:, None], at[1] + ring)).real / 24**2
    factorial = [1, 1, 2, 6]
    return sum(
        c * taylor[i, j] * factorial[i] * factorial[j] / radius ** (i + j) for (i, j), c in terms.items()
    )


def uniform(rim, quantity, at, nu=0.3):
    """From w = (1 - r²)(k - r²) / 64."""
    k = 1 if rim == "clamped" else (5 + nu) / (1 + nu)
    return differentiated(
        lambda x, y: (1 - x**2 - y**2) * (k - x**2 - y**2) / 64, operator(quantity, nu), at, 1
    )


@pytest.mark.parametrize("rim", RIMS)
@pytest.mark.parametrize("nu", [0, 0.5])
@pytest.mark.parametrize("at", [(0, 0), (0.5, -0.2), (0.599, 0.8), (0.6, 0.8)])
def test_ordinates_match_clebschs_series(rim, nu, at):
    for load in [(-0.4, 0.3), (0.45, 0.5), (0.1, -0.7)]:
        for quantity in QUANTITIES:
            exact = differentiated(
                lambda x, y, load=load: clebsch(rim, nu, load, x, y), operator(quantity, nu), at
            )
            assert surface(circle(rim, nu), quantity, at)(*load) == pytest.approx(exact, abs=2e-10)


@pytest.mark.parametrize("rim", RIMS)
@pytest.mark.parametrize("at", [(0, 0), (0.5, 0.3), (-0.99999, 0), (0.6, -0.8), (1, 0)])
def test_uniform_load_matches_the_closed_form(rim, at):
    for quantity in QUANTITIES:
        assert surface(circle(rim), quantity, at).uniform() == pytest.approx(
            uniform(rim, quantity, at), abs=1e-11
        )


def test_error_covers_the_closed_forms_beside_the_rim():
    z = np.outer([0.5, 0.95, 0.999], np.exp(1j * np.linspace(0.06, 6.2, 60)))
    inside, root = 1 - np.abs(z) ** 2, np.sqrt(z)
    fixing = surface(circle("clamped"), "mx", (1, 0))
    assert np.abs(fixing(z.real, z.imag) + inside**2 / np.abs(z - 1) ** 2 / (4 * np.pi)).max() < fixing.error
    # At nu = 0 the series of the simple rim sums to an inverse hyperbolic tangent.
    hoop = surface(circle("simple", nu=0), "my", (1, 0))
    exact = inside * (2 * (np.arctanh(root) / root).real - 1) / (4 * np.pi)
    assert np.abs(hoop(z.real, z.imag) - exact).max() < hoop.error < 1e-11


def gauss(low, high, count=40):
    t, weights = legendre.leggauss(count)
    return (high + low) / 2 + (high - low) / 2 * t, weights * (high - low) / 2


@pytest.mark.parametrize("quantity", ["w", "mx", "mxy", "vy"])
def test_patch_over_the_point_matches_polar_quadrature(quantity):
    at, s = 0.3 + 0.2j, surface(circle("simple"), quantity, (0.3, 0.2))
    corners = np.array([0.2 + 0.05j, 0.5 + 0.05j, 0.5 + 0.3j, 0.2 + 0.3j]) - at
    (t, along), (r, outward), total = gauss(0, 1), gauss(0, 1), 0
    for a, b in zip(corners, np.roll(corners, -1), strict=True):
        z = at + r[:, None] ** 3 * (a + t * (b - a))
        total += (a.conjugate() * b).imag * (3 * r**5 * outward) @ s(z.real, z.imag) @ along
    assert s.patch(0.35, 0.175, 0.3, 0.25) * 0.075 == pytest.approx(total, abs=1e-12)


def test_patch_cut_by_the_rim_counts_the_part_on_the_plate():
    s = surface(circle("simple"), "mx", (-0.2, 0.1))
    (y, dy), (t, dt) = gauss(0.1, 0.5), gauss(0, 1)
    reach = np.sqrt(1 - y**2) - 0.7
    exact = dt @ s(0.7 + t[:, None] * reach, y) @ (reach * dy)
    with pytest.warns(AbaqueWarning):
        assert s.patch(0.9, 0.3, 0.4, 0.4) * 0.16 == pytest.approx(exact, abs=1e-13)


@pytest.mark.parametrize(("at", "width"), [((0.5, 0), None), ((0.6, 0.8), None), ((0.5, 0.1), 0.6)])
def test_tiles_add_up_to_the_uniform_load(at, width):
    s, centres = surface(circle("clamped"), "qx", at, width), np.linspace(-0.875, 0.875, 8)
    tiles = s.patch_grid(centres, centres, 0.25, 0.25)
    assert np.nansum(tiles) / 16 == pytest.approx(-at[0] / 2, abs=1e-10)


@pytest.mark.parametrize("rim", RIMS)
@pytest.mark.parametrize("quantity", ["w", "mx", "mxy", "qx", "vy"])
def test_width_is_the_mean_of_the_point_values(rim, quantity):
    plate, (y, dy) = circle(rim), gauss(-0.1, 0.8)
    s = surface(plate, quantity, (0.6, 0.35), width=0.9)
    for load in [(0, 0), (0.3, 0.5), (0.9, 0.2), (0.6, -0.5)]:
        assert s(*load) == pytest.approx(response(plate, quantity, load)(0.6, y) @ dy / 0.9, abs=1e-11)
    mean = sum(uniform(rim, quantity, (0.6, t)) * w for t, w in zip(*gauss(-0.1, 0.8, 3), strict=True)) / 0.9
    assert s.uniform() == pytest.approx(mean, abs=1e-10)


def test_loads_on_the_section():
    plate = circle("simple")
    moment, across, along = (surface(plate, name, (0.2, 0), width=0.5) for name in ("mx", "qx", "qy"))
    for y in (0.1, 0.25):
        assert moment(0.2, y) == pytest.approx(moment(0.2 + 1e-10, y), abs=1e-8)
    assert across(0.2 + 1e-10, 0.1) - across(0.2 - 1e-10, 0.1) == pytest.approx(1 / 0.5, abs=1e-7)
    assert np.isnan(across(0.2, 0.1))
    assert along(0.2, 0.1) == pytest.approx(along(0.2 - 1e-10, 0.1), abs=1e-7)
    assert list(along(0.2, [-0.25, 0.25])) == [-np.inf, np.inf] and along(0.2, 0.25 + 1e-9) > 1


@pytest.mark.parametrize(
    ("rim", "quantity", "at", "expected"),
    [
        ("clamped", "w", (0, 0), 1 / (16 * np.pi)),
        ("simple", "w", (0, 0), 3.3 / 1.3 / (16 * np.pi)),
        ("simple", "mx", (0.5, 0), np.inf),
        ("simple", "mxy", (0.5, 0), np.nan),
        ("clamped", "qx", (0.5, 0), np.nan),
        ("clamped", "mx", (1, 0), np.nan),
        ("clamped", "qx", (1, 0), -np.inf),
        ("simple", "vy", (0, -1), np.inf),
        ("simple", "mx", (1, 0), 0),
        ("simple", "my", (1, 0), 0),
        ("simple", "mxy", (1, 0), np.nan),
    ],
)
def test_ordinate_at_the_point(rim, quantity, at, expected):
    assert surface(circle(rim), quantity, at)(*at) == pytest.approx(expected, nan_ok=True)


def test_what_the_rim_holds_is_exactly_zero():
    assert not surface(circle("simple"), "mx", (1, 0))([0, 0.5], [0.3, 0.1]).any()
    assert not surface(circle("clamped"), "mx", (0.5, 0))(np.cos([1, 2]), np.sin([1, 2])).any()
    assert not response(circle("simple"), "qx", (0, 1))([0, 0.5], [0.3, 0.1]).any()


@pytest.mark.parametrize(
    ("quantity", "factor"), [("w", 2500**2 / (3e4 * 200**3 / 12 / 0.91)), ("my", 1), ("qx", 1 / 2500)]
)
def test_units(quantity, factor):
    real = Plate(shape="circle", radius=2500, edges="simple", nu=0.3, E=3e4, thickness=200)
    unit, s = surface(circle("simple"), quantity, (0.4, 0.2)), surface(real, quantity, (1000, 500))
    assert s(-500, 250) == pytest.approx(factor * unit(-0.2, 0.1), rel=1e-12)
    assert s.uniform() == pytest.approx(factor * 2500**2 * unit.uniform(), rel=1e-12)


@pytest.mark.parametrize("rim", RIMS)
def test_slopes_go_as_the_radius_over_the_rigidity(rim):
    plate = Plate(shape="circle", radius=2, edges=rim, nu=0.2, thickness=0.25, E=3e7)
    scale = 2 / (3e7 * 0.25**3 / (12 * 0.96))
    for quantity, orders in (("slope_x", (1, 0)), ("slope_y", (0, 1))):
        exact = differentiated(
            lambda x, y: clebsch(rim, 0.2, (-0.4, 0.3), x, y), {orders: scale}, (0.5, -0.2)
        )
        assert influence(plate, quantity, (1, -0.4))(-0.8, 0.6) == pytest.approx(exact, rel=1e-8)
        assert response(plate, quantity, (-0.8, 0.6))(1, -0.4) == pytest.approx(exact, rel=1e-8)
