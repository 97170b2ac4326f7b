format: 1
title: MIL-HDBK-217F, 1991 issue
document: MIL-HDBK-217F
description: Reliability Prediction of Electronic Equipment, 2 December 1991.
