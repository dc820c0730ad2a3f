// Starts Swagger UI on this gateway's own description.

SwaggerUIBundle({
  url: `${document.documentElement.dataset.root}/openapi.json`,
  dom_id: "#docs",
  validatorUrl: null, // the default is a public host
  deepLinking: true,
  // A sample made from the case's schema would be thousands of lines, and not valid.
  defaultModelRendering: "example",
  defaultModelsExpandDepth: 0,
});
