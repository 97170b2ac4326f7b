from relmodel.cli.main import main

main()
