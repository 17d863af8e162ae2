def log = new File(basedir, 'build.log').text
assert log.contains('data/wages.csv lacks the required column "region". Did you mean "regoin"?')
assert log.contains('data/wages.csv, line 3, column wage: "ten" is not a number.')
assert log.contains('data/wages.csv, line 3, column id: the key "1" is already on line 2.')
assert !log.contains('\tat org.')
