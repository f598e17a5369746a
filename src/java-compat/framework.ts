// What translated code calls in place of members of Tapestry and the servlet API.
export {};
