from boilermill.cli.main import main

main()
