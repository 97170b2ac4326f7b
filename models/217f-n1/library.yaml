format: 1
title: MIL-HDBK-217F Notice 1
document: MIL-HDBK-217F Notice 1
description: The 1991 issue with the changes of 10 July 1992.
extends: 217f
