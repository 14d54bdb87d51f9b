[then]take last winter=decide.average(3, 10);
