#@ org.scijava.command.CommandService commands

// Generates a clustered stand, and tests its pattern. The parameters have the names of the macro options.
// Pass false, as here, so that SciJava asks for nothing and each parameter keeps its default.
import org.stemmap.commands.AnalyzePattern
import org.stemmap.commands.GenerateClustered

def stand = commands.run(GenerateClustered, false, "stems", 400, "parents", 80, "sigma", 2, "seed", 1).get()
def analysis = commands.run(AnalyzePattern, false, "image", stand.getOutput("result"), "function", "L", "seed", 1).get()

def curve = analysis.getOutput("table")
def above = (0..<curve.size()).count { curve.getValue("observed", it) > curve.getValue("upper", it) }
println "L is above its envelope at $above of ${curve.size()} distances"
