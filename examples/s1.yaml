# Slab S1 with the baseline parameters of Eder, Vollum, Elghazouli and Abdel-Fattah (2010), Table 1.
# Plain numbers are mm, kN, MPa and N/mm; any may also have a unit, such as "5.75 in".
name: S1
slab: { shape: square, size: 3000, thickness: 220 }
column: { shape: square, size: 270, type: plate }
# The paper holds the 16 ties level, although the rig gave them equal forces. Their circle is assumed.
support: { shape: circle, size: 2750, points: 16, control: displacement }
concrete:
  model: eder2010
  fc: 24
  aggregate: 20
  ft: 1.5
  E: 13500
  Gf: 0.058
  Gc: 11.6
  beta: 0.25
reinforcement:
  fy: 550
  tension: { diameter: 16, spacing: 90, cover: 35 }
  compression: { diameter: 10, spacing: 180, cover: 35 }
solver: { energyTolerance: 0.001 } # the paper's
measured: { loadKn: 614 }
