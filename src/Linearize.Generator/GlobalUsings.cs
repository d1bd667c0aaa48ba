global using System.Collections.Immutable;
global using Linearize.Generator.Model;
