# Slab BN1 of Corley and Hawkins, the control without a shearhead,
# with the parameters of Eder, Vollum, Elghazouli and Abdel-Fattah (2010), Table 2.
name: BN1
slab: { shape: square, size: 2134, thickness: 146 }
column: { shape: square, size: 203, type: concrete }
# At the corners and mid-sides. Equal displacements are assumed: under equal forces BH3 would yield below its test load.
support: { shape: square, size: 1829, points: 8, control: displacement, strengthened: true }
# fc is the paper's; databases of tests have about 20 MPa for this slab.
# The aggregate size is assumed: it is the one that gives the table's Gf.
concrete: { model: eder2010, fc: 14.5, aggregate: 10, ft: 1.18, E: 9634, Gf: 0.034, Gc: 3.4, beta: 0.2 }
reinforcement:
  fy: 423
  tension: { diameter: 15.9, spacing: 177, cover: 19.1 } # a mean depth of 111
solver: { energyTolerance: 0.001 } # the paper's
measured: { loadKn: 265.6 }
