// Derives several fields from each article, with one `ap` call.
import 'es-typeclasses/auto';
import { _chain_, _dividedBy_, _foldl_, _toRational_ } from 'es-typeclasses/prelude';

const articles = [
  { title: 'Functors, Gently', body: 'A functor is a container that can be mapped.', tags: ['basics'] },
  { title: 'Why Ap?', body: 'Many functions, one argument.', tags: ['arrays', 'proposals'] },
];

const buildSlug = ({ title }) => title.toLowerCase().match(/\w+/g).join('-');
const countWords = ({ body }) => body.split(/\s+/).length;
const listTags = ({ tags }) => tags.join(', ');

for (const article of articles) {
  const [slug, words, tags] = [buildSlug, countWords, listTags].ap(article);
  console.log(`/${slug}: ${words} words, on ${tags}`);
}

const total = articles[_foldl_]((sum) => (article) => sum + countWords(article))(0);
const { num, den } = total[_dividedBy_](articles.length)[_toRational_]();
console.log(`Words per article: ${num}/${den}`);
console.log(`All tags: ${articles[_chain_](({ tags }) => tags).join(', ')}`);
