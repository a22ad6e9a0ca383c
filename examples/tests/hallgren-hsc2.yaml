# High strength: Hallgren (1996), Bulletin 23, KTH. The series is set aside from the calibration.
# The figures are those of the ACI 445 punching databank (Ospina, Birkle, Widianto and others) and Siburg (2014).
name: Hallgren HSC2
slab: { shape: circle, size: 2540, thickness: 240 }
column: { shape: circle, size: 250 }
support: { shape: circle, size: 2400, points: 12 }
concrete: { fc: 85.7, aggregate: 18 }
reinforcement: { fy: 620, tension: { ratio: 0.82 %, depth: 194 } }
measured: { loadKn: 889 }
