# A thick slab: Birkle and Dilger (2008), ACI Structural Journal 105.
# The figures are those of the ACI 445 punching databank (Ospina, Birkle, Widianto and others) and Siburg (2014).
name: Birkle S10
slab: { shape: circle, size: 4200, thickness: 300 }
column: { shape: square, size: 350 }
support: { shape: circle, size: 3800, points: 8 }
concrete: { fc: 30.4, aggregate: 20 }
reinforcement: { fy: 524, tension: { ratio: 1.1 %, depth: 260 } }
measured: { loadKn: 1046 }
