/** The Java types of parameters, as specifications name them. */
export const JAVA = {
  string: 'java.lang.String',
  listener: 'org.apache.tapestry.IActionListener',
  asset: 'org.apache.tapestry.IAsset',
  renderable: 'org.apache.tapestry.IRender',
} as const;
