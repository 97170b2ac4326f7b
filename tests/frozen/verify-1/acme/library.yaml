format: 1
title: Acme house rules
document: QA-1
