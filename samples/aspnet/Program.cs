using Microsoft.Extensions.FileProviders;

var builder = WebApplication.CreateBuilder(args);
var recipes = new PhysicalFileProvider(Path.GetFullPath("../recipes", builder.Environment.ContentRootPath));
var npmPackages = new PhysicalFileProvider(Path.GetFullPath("../../node_modules", builder.Environment.ContentRootPath));

builder.Services.AddWebOptimizer(pipeline =>
{
    pipeline.AddJavaScriptBundle("/app.js", "app/app.js", "app/*.js").UseFileProvider(recipes).AnnotateAngular();
    pipeline.AddJavaScriptBundle("/angular.js", "angular/angular.min.js", "angular-route/angular-route.min.js")
        .UseFileProvider(npmPackages);
    pipeline.AddCssBundle("/style.css", "style.css").UseFileProvider(recipes);
});

var app = builder.Build();
app.UseWebOptimizer();
app.UseFileServer();
app.Run();
