# Slab H1 of Eder, Vollum, Elghazouli and Abdel-Fattah (2010): a steel column with a shearhead; Table 2, "H1 Base".
name: H1
slab: { shape: rectangle, size: [3270, 2900], thickness: 155 }
column: { shape: square, size: 180, type: steel, wall: 10, fy: 300 } # fy is assumed: as the arms
# Four ties, read from a figure, each through a beam about 1300 long. The paper holds them level; rigid beams are assumed.
support:
  control: displacement
  pad: 325
  strengthened: true
  at:
    [
      [1440, 162.5],
      [1440, 487.5],
      [1440, -162.5],
      [1440, -487.5],
      [-1440, 162.5],
      [-1440, 487.5],
      [-1440, -162.5],
      [-1440, -487.5],
      [162.5, 1220],
      [487.5, 1220],
      [-162.5, 1220],
      [-487.5, 1220],
      [162.5, -1220],
      [487.5, -1220],
      [-162.5, -1220],
      [-487.5, -1220],
    ]
# The aggregate size is assumed: it is the one that gives the table's Gf.
concrete: { model: eder2010, fc: 38, aggregate: 10, ft: 1.5, E: 21075, Gf: 0.067, Gc: 6.7, beta: 0.1 }
reinforcement:
  fy: 600
  tension: { diameter: 12, spacing: 100, cover: 20 }
  compression: { diameter: 12, spacing: 200, cover: 20 }
shearhead:
  section: channels # two of 51 × 38, back to back, at mid-depth
  armLength: 500 # read from a figure
  depth: 51
  width: 76
  flange: 6.4 # assumed
  web: 12.8 # assumed: two walls of 6.4
  fy: 300
  gusset: { thickness: 8, outline: [[183, 38], [137, 137], [38, 183]] } # the corners are read from a figure
mesh: { layers: 8 } # the paper's; with fewer, the split along the bottom bars comes late
solver: { energyTolerance: 0.001 } # the paper's
measured: { loadKn: 453 }
