using CsCheck;

namespace Ngwire.Tests.Annotate;

/// <summary>
/// Generates unannotated programs. In a template, <c>FN</c> is an injected function, <c>(SERVICES)</c> the parameters of one, <c>ID</c> a
/// fresh name, and <c>¶</c> the end of a statement. Only injected functions have a parameter called <c>dep</c>.
/// </summary>
internal static class Programs
{
    private static readonly string[] Functions =
    [
        "function (SERVICES) {}", "function named(SERVICES) { return '😀 ]'¶}", "(SERVICES) => {}", "async function (SERVICES) {}",
        "function (SERVICES) {\n→// é\n→return /[(]/¶}", "(SERVICES) => ({ a: 1 })", "class { constructor(SERVICES) {} }",
    ];

    private static readonly string[] Statements =
    [
        "app.controller('ID', FN)¶",
        "angular.module('a')\n→.factory('ID', FN)\n→.run(FN)¶",
        "app.service({ ID: FN })¶",
        "app.component('ID', { controller: FN, bindings: {} })¶",
        "app.directive('ID', function () { return { controller: FN, link: function (scope) {} }¶})¶",
        "app.config(function ($routeProvider, dep) {\n→$routeProvider.when('/', { resolve: { a: FN } })¶})¶",
        "app.provider('ID', function () {\n→this.$get = FN¶})¶",
        "function ID(SERVICES) {}\napp.run(ID)¶",
        "app.run(ID)¶/* before */\nfunction ID(SERVICES) {} // after\n",
        "var ID = FN¶app.factory('ID', ID)¶",
        "var ID = {}¶ID.make = FN¶app.factory('ID', ID.make)¶",
        "var ID = { controller: FN }¶app.component('ID', ID)¶",
        "class ID {\n→constructor(SERVICES) {}\n}\napp.service('ID', ID)¶",
        "function ID(f) { app.run(f)¶}\nID(FN)¶",
        "app.run(window.debug ? FN : FN)¶",
        "var ID = /* @ngInject */ FN¶",
        "function ID(SERVICES) {\n→'ngInject'¶}\n",
        "var ID = [1].filter(function (item) {})¶",
        "var ID = { run: function (task) {} }¶ID.run(function (done) {})¶",
        "// app.run(function (inComment) {})\n",
        "var ID = `app.run(function (inText) {})`¶",
    ];

    // Removing the annotation does not undo these: a method has become a property, or a statement has gained a semicolon.
    private static readonly string[] Reshaped =
    [
        "app.component('ID', { controller(SERVICES) {} })¶",
        "app.service({ async ID(SERVICES) {} })¶",
        "class ID { $get(SERVICES) {} }\napp.provider('ID', ID)¶",
        "var ID\nif (window.on) ID = FN¶app.run(ID)¶",
        "switch (window.mode) { case 1: app.run(ID); break; default: function ID(SERVICES) {} }\n",
    ];

    private static readonly string[] Blocks =
    [
        "BODY", "BODY", ";(function () {\n'use strict'¶BODY})()¶", "if (window.ready) {\nBODY}\n", "try { BODY} finally {}\n",
    ];

    private static readonly string[] Parameters =
        ["(dep)", "($http, dep)", "(dep, _$q_, größe)", "( dep /* , no */ )", "(dep,\n→b = 1)"];

    /// <summary>Programs whose annotations are pure insertions.</summary>
    public static Gen<string> Plain { get; } = From(Statements);

    public static Gen<string> Any { get; } = From([.. Statements, .. Reshaped]);

    private static Gen<string> From(string[] statements)
    {
        var statement = Gen.Select(OneOf(statements), OneOf(Functions), OneOf(Parameters), OneOf(Blocks),
            (text, function, parameters, block) => block.Replace("BODY", text.Replace("FN", function).Replace("(SERVICES)", parameters)));
        return Gen.Select(
            statement.Array[1, 6],
            OneOf("\n", "#!/usr/bin/env node\n", "'use strict'¶", "/*! licence */\n\n"),
            OneOf(";\n", "\n", "; ", "; // end\n"),
            OneOf("\n", "\r\n"),
            OneOf("  ", "\t"),
            (parts, head, end, newLine, indent) => $"{head}var app = angular.module('a', [])¶{string.Concat(parts.Select(Named))}"
                .Replace("¶", end).Replace("→", indent).Replace("\n", newLine));
    }

    private static Gen<string> OneOf(params string[] choices) => Gen.Int[0, choices.Length - 1].Select(index => choices[index]);

    private static string Named(string template, int index) => template.Replace("ID", $"name{index}");
}
