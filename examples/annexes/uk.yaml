# What `annex: uk` stands for. Copy it for another country, and name the copy: design: { annex: mine.yaml }
# It may have any key of design.ec2 but beta: CRdc, k1, vMin, vRdMax, alphaCc, kOut, kMax. de.yaml shows the others.
formatVersion: 1
notes: "The UK's annex: vRdMax and kMax were read second-hand, and the rest is recalled."
vRdMax: 0.5 # vRd,max over ν fcd
kMax: 2 # limit on vRd,cs over vRd,c
fckMax: 50 # the most of fck that counts in vRd,c
leastReach: 1.5 # the last ring is at least this × d from the column
