format: 1
title: MIL-HDBK-217F Notice 2
document: MIL-HDBK-217F Notice 2
description: The handbook with the changes of 28 February 1995.
extends: 217f-n1
