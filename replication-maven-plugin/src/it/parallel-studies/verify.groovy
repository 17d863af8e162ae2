assert !new File(basedir, 'build.log').text.contains('not marked as')
['north', 'south'].each { name ->
    def summary = new groovy.json.JsonSlurper().parse(new File(basedir, "$name/target/replication/summary.json"))
    assert summary.claims*.actual == [name]
    assert summary.claims*.status == ['reproduced']
}
true
