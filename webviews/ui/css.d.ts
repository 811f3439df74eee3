// The bundler gathers imported style sheets into one beside each script.
declare module '*.css';
