# What `annex: de` stands for. Copy it for another country, and name the copy: design: { annex: mine.yaml }
# A key that is left out has the recommended value, or its rule does not apply. uk.yaml shows the other keys.
formatVersion: 1
notes: "Germany's annex: read second-hand, but the rules for rings, footings, long columns and bending are recalled."
beta: { interior: 1.1, edge: 1.4, corner: 1.5, wall-end: 1.35, wall-corner: 1.2 } # a wall without one gets no verdict
betaMin: 1.1 # the least β from moments
alphaCc: 0.85 # αcc in fcd
rhoMax: 0.5 # ρl counts up to this × fcd/fyd
vMinDeep: 0.025 # vMin from d = 800; it holds in full up to 600
CRdcOut: 0.15 # CRdc at uout, where vmin then does not apply
CRdcFooting: 0.15 # CRdc in footings
smallColumns: true # CRdc × (0.1 u0/d + 0.6) at interior columns with u0 < 4d
longColumns: true # sides count up to b1 = min(b, 3d) and a1 = min(a, 2b, 6d − b1)
kMax: 1.4 # limit on vRd,cs over vRd,c
faceCheck: false # kMax × vRd,c, without σcp, replaces the check at u0
ringFactor: 2.5 # on the area of the first ring; all rings are alike, so on all
footingRings: true # two rings within 0.8d carry a footing's shear alone
leastMoment: { interior: 0.125, edge: 0.25, corner: 0.5 } # the bars resist this × VEd
