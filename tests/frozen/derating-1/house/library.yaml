format: 1
title: House derating rules
document: QA-7
extends: ecss-q-st-30-11c
