"""Each function solves a case twice, and gives the gap to the finer solve as a share of its `error`."""

import abaque
import numpy as np
from abaque.solvers.buckling.mesh import panel_mesh, wavenumbers
from abaque.solvers.buckling.refinement import BucklingProblem
from abaque.solvers.coupled import Derivative
from abaque.solvers.large_deflection import refinement
from abaque.solvers.large_deflection.equations import W
from abaque.solvers.large_deflection.newton import follow
from abaque.solvers.large_deflection.result import StretchedPlate
from abaque.solvers.walls import stresses


def buckling_share(plate, loads):
    """The finer mesh is laid for shorter waves, and has 1.6 times the unknowns or more."""
    result = abaque.buckling(plate, **loads)
    problem = BucklingProblem(plate, result.stresses, result.diagonal)
    factor = result.factor * result.stresses.size
    waves = 1.5 * wavenumbers(problem.framed, factor * problem.forces)
    meshes = [panel_mesh(problem.framed, waves, level) for level in range(6)]
    used = result.deflection.x, result.deflection.y
    finer = next((mesh for mesh in meshes if _unknowns(mesh.partitions) > 1.6 * _unknowns(used)), meshes[-1])
    return abs(problem.solve(finer, factor)[0] / result.stresses.size - result.factor) / result.error


def wall_share(arguments):
    """Stresses all over, and the tension force against its influence line, which is promised to 0.2%."""
    wall = abaque.wall(**arguments)
    layout, own = wall.layout, wall._stresses
    finer = stresses._solve(layout, (int(own.correction[0].x.degrees.max()) - 6) // 2 + 1)
    x, y = _anywhere(2 * layout.end, layout.height)
    x -= layout.end
    gap = max(np.abs(own(k, x, y) - finer(k, x, y)).max() for k in range(3))
    places = (np.arange(400) + 0.5) / 400 - 0.5
    parts = [each.force * wall.tension_line(each.x + each.length * places, each.on) for each in layout.loads]
    usual = sum(each.force for each in layout.loads) * np.abs(wall.tension_line(layout.span * places)).max()
    return max(gap / finer.scale / wall.error, abs(np.mean(parts, 1).sum() - wall.tension) / (2e-3 * usual))


def stretching_share(plate, pressure, in_plane):
    result = abaque.large_deflection(plate, pressure, in_plane)
    panel = refinement._Panel(plate, in_plane)
    level = (int(result.state[Derivative(W)].x.degrees.min()) - 5) // 2 + 2
    load = panel.load(pressure)
    state = refinement._state(*panel.at_level(level, panel.coarse, *follow(panel.coarse, [load]), load))
    finer, at = StretchedPlate(plate, pressure, in_plane, state, 0), _anywhere(plate.lx, plate.ly)
    shares = []
    for names in (["w"], ["mx", "my", "mxy"], ["nx", "ny", "nxy"]):
        ours, theirs = (np.array([getattr(each, name)(*at) for name in names]) for each in (result, finer))
        shares.append(np.abs(ours - theirs).max() / np.abs(theirs).max() / result.error)
    return max(shares)


def _unknowns(partitions):
    return np.prod([(part.degrees - 1).sum() for part in partitions])


def _anywhere(width, height):
    """Crowded toward the edges."""
    return np.random.default_rng(0).beta(0.4, 0.4, (2, 2000)) * [[width], [height]]
