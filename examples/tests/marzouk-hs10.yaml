# High strength and heavy steel: Marzouk and Hussein (1991).
# The figures are those of the ACI 445 punching databank (Ospina, Birkle, Widianto and others) and Siburg (2014).
name: Marzouk & Hussein HS10
slab: { shape: square, size: 1700, thickness: 150 }
column: { shape: square, size: 150 }
support: { shape: square, size: 1500, points: 0 }
concrete: { fc: 80, aggregate: 20 }
reinforcement: { fy: 490, tension: { ratio: 2.33 %, depth: 120 } }
measured: { loadKn: 645 }
