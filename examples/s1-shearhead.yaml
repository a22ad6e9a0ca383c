# Slab S1 with the shearhead that Eder, Vollum, Elghazouli and Abdel-Fattah (2010) added in their analysis.
# This slab was never tested; the paper computes 800 kN, against 642 kN without the shearhead.
name: S1 with a shearhead
slab: { shape: square, size: 3000, thickness: 220 }
column: { shape: square, size: 270, type: plate }
support: { shape: circle, size: 2750, points: 16, control: displacement } # the circle is assumed
concrete: { model: eder2010, fc: 24, aggregate: 20, ft: 1.5, E: 13500, Gf: 0.058, Gc: 11.6, beta: 0.25 }
reinforcement:
  fy: 550
  tension: { diameter: 16, spacing: 90, cover: 35 }
  compression: { diameter: 10, spacing: 180, cover: 35 }
shearhead:
  section: I
  armLength: 540 # from the column's centre: 1080 tip to tip
  depth: 97
  width: 180
  flange: 8
  web: 12
  level: 104 # assumed: midway between the two mats of bars
  fy: 300 # assumed: as in H1
solver: { energyTolerance: 0.001 } # the paper's
