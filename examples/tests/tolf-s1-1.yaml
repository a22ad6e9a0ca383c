# A small round slab, from Tolf's series, which is set aside from the calibration.
# The figures are those of the ACI 445 punching databank (Ospina, Birkle, Widianto and others) and Siburg (2014).
name: Tolf S1.1
slab: { shape: circle, size: 1270, thickness: 120 }
column: { shape: circle, size: 125 }
support: { shape: circle, size: 1190, points: 12 }
concrete: { fc: 28.2, aggregate: 16 }
reinforcement: { fy: 706, tension: { ratio: 0.8 %, depth: 100 } }
measured: { loadKn: 216 }
