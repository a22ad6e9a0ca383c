# Weak concrete on a square line of support, tested by Elstner and Hognestad.
# The figures are those of the ACI 445 punching databank (Ospina, Birkle, Widianto and others) and Siburg (2014).
name: Elstner & Hognestad A-1A
slab: { shape: square, size: 1829, thickness: 152 }
column: { shape: square, size: 254 }
support: { shape: square, size: 1778, points: 0 }
concrete: { fc: 14.1, aggregate: 25 }
reinforcement: { fy: 332, tension: { ratio: 1.15 %, depth: 118 } }
measured: { loadKn: 303 }
