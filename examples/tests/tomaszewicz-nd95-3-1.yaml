# The thinnest slab of the validation: Tomaszewicz (1993), SINTEF report STF70 A93082.
# The figures are those of the ACI 445 punching databank (Ospina, Birkle, Widianto and others) and Siburg (2014).
name: Tomaszewicz ND95-3-1
slab: { shape: square, size: 1500, thickness: 120 }
column: { shape: square, size: 100 }
support: { shape: square, size: 1100, points: 0 }
concrete: { fc: 89.4, aggregate: 16 }
reinforcement: { fy: 500, tension: { ratio: 1.8 %, depth: 88 } }
measured: { loadKn: 330 }
